package org.paramine.mine.select;

import java.util.ArrayList;
import java.util.List;
import org.paramine.align.sentence.Alignment;
import org.paramine.align.sentence.Bead;
import org.paramine.io.Parallel;
import org.paramine.io.Progress;
import org.paramine.io.Tally;
import org.paramine.lexicon.Example;
import org.paramine.lexicon.Lexicon;

/**
 * Selects the parallel sentences of paired documents. In a translation the classifier checks the
 * aligner's beads. Where the documents are only comparable, the beads are set aside and any
 * sentence may pair with any other.
 */
public final class SentenceSelector {
  /** Documents with less of their text in true pairs are only comparable. */
  private static final double TRANSLATED_SHARE = 0.75;

  private final List<Alignment> alignments;
  private final SelectionSettings settings;
  private final List<Match> aligned = new ArrayList<>();
  private final List<Match> selected = new ArrayList<>();
  private final List<Match> leftovers = new ArrayList<>();
  private Lexicon lexicon;
  private Classifier classifier;

  private SentenceSelector(
      List<Alignment> alignments, Lexicon lexicon, SelectionSettings settings) {
    this.alignments = alignments;
    this.settings = settings;
    this.lexicon = lexicon;
    this.classifier = settings.firstClassifier();
  }

  public static Selection select(
      List<Alignment> alignments, Lexicon lexicon, SelectionSettings settings, Progress progress) {
    SentenceSelector selector = new SentenceSelector(alignments, lexicon, settings);
    List<Integer> translations = new ArrayList<>();
    List<Integer> comparable = new ArrayList<>();
    for (int document = 0; document < alignments.size(); document++) {
      Alignment alignment = alignments.get(document);
      if (alignment.passages().source().size() > 0 && alignment.passages().target().size() > 0) {
        (isTranslation(alignment) ? translations : comparable).add(document);
      }
    }
    progress.note(
        "Document pairs: %d translated, %d only comparable"
            .formatted(translations.size(), comparable.size()));
    if (!translations.isEmpty()) {
      selector.verifyBeads(translations);
    }
    if (!comparable.isEmpty()) {
      selector.search(comparable, progress);
    }
    return selector.result();
  }

  public static boolean isTranslation(Alignment alignment) {
    return alignment.parallelShare() >= TRANSLATED_SHARE;
  }

  private void verifyBeads(List<Integer> documents) {
    Verifier verifier =
        new Verifier(
            Parallel.map(documents, document -> beadPool(alignments.get(document))), lexicon);
    classifier = verifier.classifier();
    int at = 0;
    for (int document : documents) {
      for (Bead bead : pairedBeads(alignments.get(document))) {
        double score = bead.confidence() * verifier.probabilities()[at++];
        Bead scored =
            new Bead(
                bead.sourceStart(), bead.sourceEnd(), bead.targetStart(), bead.targetEnd(), score);
        (score >= settings.threshold() ? aligned : leftovers).add(new Match(document, scored));
      }
    }
  }

  private static List<Bead> pairedBeads(Alignment alignment) {
    return alignment.beads().stream().filter(Bead::isPair).toList();
  }

  private Pool beadPool(Alignment alignment) {
    Background source = new Background(alignment.passages().source(), lexicon.source());
    Background target = new Background(alignment.passages().target(), lexicon.target());
    List<Bead> beads = pairedBeads(alignment);
    return new Pool(
        beads.stream().map(bead -> source.segment(bead.sourceStart(), bead.sourceEnd())).toList(),
        beads.stream().map(bead -> target.segment(bead.targetStart(), bead.targetEnd())).toList(),
        true);
  }

  private void search(List<Integer> documents, Progress progress) {
    List<Pool> pools =
        Parallel.map(documents, at -> Pool.ofDocuments(alignments.get(at).passages(), lexicon));
    List<Example> known =
        alignments.stream()
            .filter(SentenceSelector::isTranslation)
            .flatMap(alignment -> alignment.examples().stream())
            .toList();
    Bootstrap bootstrap = new Bootstrap(pools, lexicon, settings);
    bootstrap.run(known, progress);
    lexicon = bootstrap.lexicon();
    classifier = bootstrap.classifier();
    for (int at = 0; at < documents.size(); at++) {
      int document = documents.get(at);
      Choice choice = Choice.of(bootstrap.judgements().get(at), classifier, settings);
      choice.selected().forEach(bead -> selected.add(new Match(document, bead)));
      choice.leftovers().forEach(bead -> leftovers.add(new Match(document, bead)));
    }
  }

  private Selection result() {
    Tally tally = new Tally("Select", "sentence pairs");
    tally.keep((long) aligned.size() + selected.size());
    tally.lose("not parallel as a whole", leftovers.size());
    return new Selection(aligned, selected, leftovers, tally.count(), lexicon, classifier);
  }
}
