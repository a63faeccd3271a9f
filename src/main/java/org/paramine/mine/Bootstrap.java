package org.paramine.mine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.paramine.align.document.DocumentAligner;
import org.paramine.align.document.PagePair;
import org.paramine.align.document.page.Pages;
import org.paramine.align.sentence.Alignment;
import org.paramine.align.sentence.SentenceAligner;
import org.paramine.io.Progress;
import org.paramine.lexicon.Example;
import org.paramine.lexicon.Lexicon;
import org.paramine.mine.select.SelectionSettings;
import org.paramine.mine.select.SentenceSelector;

/**
 * The loop: sure pairs of pages give sure pairs of sentences, these give a lexicon, and the lexicon
 * finds more of both. Each round learns afresh from the prior, so an early mistake does not stick.
 */
final class Bootstrap {

  private static final int MIN_ROUNDS = 2;
  private static final int MAX_ROUNDS = 6;

  /** The loop has settled when a round adds less than this share of sure pairs of pages. */
  private static final double SETTLED_GROWTH = 0.03;

  /** The last round's pairs, doubtful ones included, and the lexicon that made them. */
  record Outcome(List<PagePair> pairs, Lexicon lexicon) {}

  private final Pages pages;
  private final Lexicon prior;
  private final PageTexts texts;
  private final MiningSettings settings;
  private final Progress progress;

  Bootstrap(
      Pages pages, Lexicon prior, PageTexts texts, MiningSettings settings, Progress progress) {
    this.pages = pages;
    this.prior = prior;
    this.texts = texts;
    this.settings = settings;
    this.progress = progress;
  }

  Outcome run(Path indexFolder) throws IOException {
    try (var aligner = new DocumentAligner(pages, prior, indexFolder)) {
      Lexicon lexicon = prior;
      List<PagePair> earlier = List.of();
      for (int round = 1; ; round++) {
        List<PagePair> pairs = aligner.align(settings.pairing(), lexicon, earlier);
        List<PagePair> sure = pairs.stream().filter(PagePair::isSure).toList();
        progress.note("Round " + round + ": " + sure.size() + " sure document pairs");
        boolean settled = sure.size() <= (1 + SETTLED_GROWTH) * earlier.size();
        if (round == MAX_ROUNDS || (round > MIN_ROUNDS && settled)) {
          return new Outcome(pairs, lexicon);
        }
        lexicon = learn(sure, lexicon);
        earlier = sure;
      }
    }
  }

  private Lexicon learn(List<PagePair> pairs, Lexicon lexicon) {
    List<Alignment> alignments = SentenceAligner.align(texts.of(pairs), lexicon);
    List<Alignment> translations =
        alignments.stream().filter(SentenceSelector::isTranslation).toList();
    if (2 * translations.size() < alignments.size()) {
      return SentenceSelector.select(
              alignments, lexicon, SelectionSettings.DEFAULTS, Progress.SILENT)
          .lexicon();
    }
    List<Example> examples =
        translations.stream().flatMap(alignment -> alignment.examples().stream()).toList();
    return lexicon.learn(examples);
  }
}
