package org.paramine.extract;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paramine.corpus.Block;
import org.paramine.text.Language;

/** What a file's own bytes say: its text, and what it declares about itself. */
record Content(
    List<Block> blocks,
    @Nullable String title,
    @Nullable Language language,
    @Nullable LocalDate date,
    List<String> translations) {
  static Content of(List<Block> blocks) {
    return new Content(blocks, null, null, null, List.of());
  }
}
