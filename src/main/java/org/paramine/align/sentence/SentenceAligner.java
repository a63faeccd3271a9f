package org.paramine.align.sentence;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paramine.align.sentence.Band.Point;
import org.paramine.io.Parallel;
import org.paramine.io.Progress;
import org.paramine.lexicon.Example;
import org.paramine.lexicon.Lexicon;

/** Aligns pairs of passages, and learns from all of them together how they were translated. */
public final class SentenceAligner {
  private static final int FITTING_STEPS = 3;
  private static final int MAX_ROUNDS = 6;

  /** With this many examples the first lexicon is good enough that relearning changes nothing. */
  private static final int PLENTY_OF_EXAMPLES = 5000;

  /** More examples than this cost memory and time but no longer help the alignment. */
  private static final int MAX_EXAMPLES = 30_000;

  /** The radii by which the band grows, in turn, where the path runs along its edge. */
  private static final int[] WIDENINGS = {16, 64, 256};

  // The band stops growing at the greater of these sizes; a point takes about 100 bytes.
  private static final long MAX_POINTS = 2_000_000;
  private static final long MAX_POINTS_PER_SENTENCE = 15;

  /** The alignments, in the order of the pairs, and the lexicon that made them. */
  public record Result(List<Alignment> alignments, Lexicon lexicon) {}

  private final List<PassagePair> pairs;
  private BeadModel model;

  private SentenceAligner(List<PassagePair> pairs, Cue... cues) {
    this.pairs = pairs;
    model = BeadModel.guess(pairs, List.of(cues));
  }

  /** Aligns with the lexicon as it is. */
  public static List<Alignment> align(List<PassagePair> pairs, Lexicon lexicon) {
    return new SentenceAligner(pairs, Cue.values()).pass(lexicon);
  }

  static List<Alignment> alignByLength(List<PassagePair> pairs) {
    return new SentenceAligner(pairs).pass(null);
  }

  /** Aligns, learns a lexicon from the confident beads and aligns again, for a few rounds. */
  public static Result bootstrap(List<PassagePair> pairs, Lexicon start, Progress progress) {
    var aligner = new SentenceAligner(pairs, Cue.values());
    try (Progress.Task task = progress.start("Aligning sentences", Progress.UNKNOWN_TOTAL)) {
      var result = new Result(aligner.pass(start), start);
      for (int round = 1; round <= MAX_ROUNDS; round++) {
        task.advance(1);
        List<Example> examples = examplesOf(result.alignments());
        Lexicon learnt = start.learn(examples);
        result = new Result(aligner.pass(learnt), learnt);
        if (examples.size() >= PLENTY_OF_EXAMPLES) {
          break;
        }
      }
      return result;
    }
  }

  private static List<Example> examplesOf(List<Alignment> alignments) {
    List<Example> all = alignments.stream().flatMap(each -> each.examples().stream()).toList();
    int kept = Math.min(all.size(), MAX_EXAMPLES);
    return IntStream.range(0, kept)
        .mapToObj(k -> all.get((int) ((long) k * all.size() / kept)))
        .toList();
  }

  private List<Alignment> pass(@Nullable Lexicon lexicon) {
    List<Lattice> lattices = Parallel.map(pairs, pair -> search(pair, lexicon));
    for (int step = 0; step < FITTING_STEPS; step++) {
      model = model.fit(Parallel.map(lattices, lattice -> lattice.posterior(model)));
    }
    return Parallel.map(lattices, lattice -> lattice.decode(model));
  }

  private Lattice search(PassagePair pair, @Nullable Lexicon lexicon) {
    int rows = pair.source().size();
    int columns = pair.target().size();
    List<Point> anchors = lexicon == null ? List.of() : Anchors.find(pair, lexicon.forward());
    Band band = Band.through(anchors, rows, columns);
    Lattice lattice = new BandSearch(pair, band, model, Words.of(pair, band, lexicon)).lattice();
    for (int radius : WIDENINGS) {
      List<Point> hemmedIn = pointsOnEdge(lattice.decode(model), band);
      band = band.widenedAround(hemmedIn, radius);
      if (hemmedIn.isEmpty()
          || band.size() > Math.max(MAX_POINTS, MAX_POINTS_PER_SENTENCE * (rows + columns))) {
        break;
      }
      lattice = new BandSearch(pair, band, model, Words.of(pair, band, lexicon)).lattice();
    }
    return lattice;
  }

  private static List<Point> pointsOnEdge(Alignment alignment, Band band) {
    return alignment.beads().stream()
        .map(bead -> new Point(bead.sourceEnd(), bead.targetEnd()))
        .filter(point -> band.isEdge(point.i(), point.j()))
        .toList();
  }
}
