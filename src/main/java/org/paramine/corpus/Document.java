package org.paramine.corpus;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paramine.text.Language;

/**
 * A page or a file as blocks of text.
 *
 * @param translations the addresses that the document gives for itself in other languages
 */
public record Document(
    String id,
    Language language,
    List<Block> blocks,
    @Nullable String url,
    @Nullable String title,
    @Nullable LocalDate date,
    List<String> translations) {
  public Document {
    blocks = List.copyOf(blocks);
    translations = List.copyOf(translations);
  }

  public Document withId(String otherId) {
    return new Document(otherId, language, blocks, url, title, date, translations);
  }

  public Document withBlocks(List<Block> otherBlocks) {
    return new Document(id, language, otherBlocks, url, title, date, translations);
  }

  /** What outputs call the document: its URL, else its id. */
  public String address() {
    return url == null ? id : url;
  }
}
