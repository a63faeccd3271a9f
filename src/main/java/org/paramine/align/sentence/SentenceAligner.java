package org.paramine.align.sentence;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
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

  // Relearning stops when a round changes this share of the beads or less. Short texts creep
  // upwards for many rounds; long ones give a good lexicon at once.
  private static final double SETTLED = 0.005;
  private static final int MAX_ROUNDS = 6;
  private static final int MAX_ROUNDS_IF_LONG = 2;
  private static final int LONG_TEXT_SENTENCES = 5000;

  /** More examples than this cost memory and time but no longer help the alignment. */
  private static final int MAX_EXAMPLES = 30_000;

  /** The radii by which the band grows, in turn, where the path runs along its edge. */
  private static final int[] WIDENINGS = {16, 64, 256};

  // The band stops growing at the greater of these sizes; a point takes about 130 bytes.
  private static final long MAX_POINTS = 1_500_000;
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
    long sentences = pairs.stream().mapToLong(pair -> pair.source().size()).sum();
    int rounds = sentences < LONG_TEXT_SENTENCES ? MAX_ROUNDS : MAX_ROUNDS_IF_LONG;
    try (Progress.Task task = progress.start("Aligning and learning, in passes", rounds + 1L)) {
      var result = new Result(aligner.pass(start), start);
      task.advance(1);
      int round = 0;
      boolean settled = false;
      while (!settled && round++ < rounds) {
        Lexicon learnt = start.learn(examplesOf(result.alignments()));
        List<Alignment> realigned = aligner.pass(learnt);
        settled = countNewPairs(result.alignments(), realigned) <= SETTLED * sentences;
        result = new Result(realigned, learnt);
        task.advance(settled ? rounds - round + 1 : 1);
      }
      return result;
    }
  }

  private static long countNewPairs(List<Alignment> earlier, List<Alignment> later) {
    long count = 0;
    for (int k = 0; k < earlier.size(); k++) {
      Set<Bead> added = pairsOf(later.get(k));
      added.removeAll(pairsOf(earlier.get(k)));
      count += added.size();
    }
    return count;
  }

  private static Set<Bead> pairsOf(Alignment alignment) {
    return alignment.beads().stream()
        .filter(Bead::isPair)
        .map(bead -> bead.withConfidence(0))
        .collect(Collectors.toCollection(HashSet::new));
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
    Lattice lattice = BandSearch.search(pair, band, model, Words.inAnyOrder(pair, band, lexicon));
    for (int radius : WIDENINGS) {
      List<Point> hemmedIn = pointsOnEdge(lattice.decode(model), band);
      band = band.widenedAround(hemmedIn, radius);
      if (hemmedIn.isEmpty()
          || band.size() > Math.max(MAX_POINTS, MAX_POINTS_PER_SENTENCE * (rows + columns))) {
        break;
      }
      lattice = BandSearch.search(pair, band, model, Words.inAnyOrder(pair, band, lexicon));
    }
    return lexicon == null ? lattice : lattice.rescored(Words.inOrder(pair, lexicon));
  }

  private static List<Point> pointsOnEdge(Alignment alignment, Band band) {
    return alignment.beads().stream()
        .map(bead -> new Point(bead.sourceEnd(), bead.targetEnd()))
        .filter(point -> band.isEdge(point.i(), point.j()))
        .toList();
  }
}
