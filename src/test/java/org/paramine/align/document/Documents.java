package org.paramine.align.document;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.paramine.corpus.Block;
import org.paramine.corpus.Document;
import org.paramine.text.Language;
import org.paramine.text.LanguagePair;

/** Small documents for tests. */
public final class Documents {
  public static final LanguagePair EN_DE = LanguagePair.of("en", "de");

  private Documents() {}

  public static Document of(String id, String language, String... paragraphs) {
    List<Block> blocks = Arrays.stream(paragraphs).map(Block::paragraph).toList();
    return new Document(id, Language.of(language), blocks, null, null, null, List.of());
  }

  public static Document dated(Document document, String date) {
    return new Document(
        document.id(),
        document.language(),
        document.blocks(),
        null,
        null,
        LocalDate.parse(date),
        List.of());
  }

  public static Document linked(Document document, String... translations) {
    return new Document(
        document.id(),
        document.language(),
        document.blocks(),
        null,
        null,
        null,
        List.of(translations));
  }
}
