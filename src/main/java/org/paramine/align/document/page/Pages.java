package org.paramine.align.document.page;

import java.util.List;
import java.util.stream.Stream;
import org.paramine.corpus.Block;
import org.paramine.io.StageCount;
import org.paramine.text.LanguagePair;

/**
 * The two sides of a collection.
 *
 * @param count how many documents became pages, and why the others did not
 */
public record Pages(
    LanguagePair languages,
    List<Page> sources,
    List<Page> targets,
    TellingWords tellingWords,
    StageCount count) {

  /** Every distinct text in the source language, on whichever side it stands. */
  public List<String> sourceTexts() {
    return texts(sources, targets);
  }

  /** Every distinct text in the target language, on whichever side it stands. */
  public List<String> targetTexts() {
    return texts(targets, sources);
  }

  public boolean hasBothSides() {
    return !sources.isEmpty() && !targets.isEmpty();
  }

  /** Source pages, then target pages. */
  public List<Page> all() {
    return Stream.concat(sources.stream(), targets.stream()).toList();
  }

  private static List<String> texts(List<Page> side, List<Page> otherSide) {
    return Stream.concat(
            side.stream().flatMap(page -> page.own().stream()),
            otherSide.stream().flatMap(page -> page.foreign().stream()))
        .map(Block::text)
        .distinct()
        .toList();
  }
}
