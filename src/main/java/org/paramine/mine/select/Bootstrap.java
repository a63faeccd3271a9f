package org.paramine.mine.select;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paramine.io.Parallel;
import org.paramine.io.Progress;
import org.paramine.lexicon.Example;
import org.paramine.lexicon.Lexicon;

/**
 * Finds pairs in pools, learns from them and finds more, until a round adds next to nothing.
 *
 * <p>No pair is ever settled: each round judges all anew, with a lexicon that leaves the pair's own
 * sentences out. A false pair therefore cannot vouch for itself, and errors do not pile up.
 */
final class Bootstrap {
  private static final int MAX_ROUNDS = 8;

  /** A round that adds less than this share to the expected pairs is the last. */
  private static final double LEAST_GROWTH = 0.02;

  /** Classifier and priors depend on each other, so a round fits them in turn this often. */
  private static final int FITS_PER_ROUND = 3;

  /** The lexicon learns from pairs this likely, each weighted by its probability. */
  private static final double TEACHING_PROBABILITY = 0.3;

  /** The first guesses of pairs per segment, in paired documents and in whole collections. */
  private static final PairCounts IN_DOCUMENTS = new PairCounts(0.25, 0.05);

  private static final PairCounts IN_COLLECTIONS = new PairCounts(0, 0.02);

  /** A pool's own counts weigh as much as the mean of all when it has this many segments. */
  private static final double TRUSTED_SEGMENTS = 20;

  private final List<Pool> pools;
  private final SelectionSettings settings;
  private final List<Function<Lexicon, Cells>> retrievals;
  private Lexicon lexicon;
  private Classifier classifier;
  private List<PairCounts> expected;
  private List<Judgement> judgements = List.of();

  Bootstrap(List<Pool> pools, Lexicon lexicon, SelectionSettings settings) {
    this.pools = pools;
    this.settings = settings;
    this.retrievals = Parallel.map(pools, pool -> Retrieval.in(pool, lexicon));
    this.lexicon = lexicon;
    this.classifier = settings.firstClassifier();
    this.expected = pools.stream().map(this::firstGuess).toList();
  }

  /** Runs the rounds. The lexicon keeps learning from the pairs that are known already. */
  void run(List<Example> known, Progress progress) {
    List<WeightedPair> pairs = List.of();
    double before = 0;
    for (int round = 1; round <= MAX_ROUNDS; round++) {
      judge(measure(new Measurer(lexicon, pools, pairs), round, progress));
      pairs = judgements.stream().flatMap(j -> j.pairs(TEACHING_PROBABILITY).stream()).toList();
      double found = pairs.stream().mapToDouble(WeightedPair::weight).sum();
      if (!settings.selector().learns() || (round > 2 && found <= before * (1 + LEAST_GROWTH))) {
        return;
      }
      before = found;
      lexicon =
          lexicon.learn(
              Stream.concat(known.stream(), pairs.stream().map(WeightedPair::example)).toList());
    }
  }

  Lexicon lexicon() {
    return lexicon;
  }

  Classifier classifier() {
    return classifier;
  }

  /** The last round's judgement of each pool. */
  List<Judgement> judgements() {
    return judgements;
  }

  private boolean followsOrder(Pool pool) {
    return pool.ordered() && settings.selector() == Selector.COMBINED;
  }

  private PairCounts firstGuess(Pool pool) {
    PairCounts rate = pool.ordered() ? IN_DOCUMENTS : IN_COLLECTIONS;
    return (followsOrder(pool) ? rate : new PairCounts(0, rate.total())).times(pool.mostPairs());
  }

  private List<Candidates> measure(Measurer measurer, int round, Progress progress) {
    try (Progress.Task task = progress.start("Selecting sentences, round " + round, pools.size())) {
      return Parallel.map(
          indices(),
          at -> {
            Pool pool = pools.get(at);
            Candidates candidates =
                Candidates.of(pool, retrievals.get(at).apply(lexicon), measurer, classifier);
            if (pool.ordered() && !followsOrder(pool)) {
              candidates.addPositions();
            }
            task.advance(1);
            return candidates;
          });
    }
  }

  private void judge(List<Candidates> candidates) {
    for (int fit = 0; fit <= FITS_PER_ROUND; fit++) {
      if (fit > 0) {
        expected = smoothedCounts();
        classifier =
            settings
                .firstClassifier()
                .trainedOn(judgements.stream().flatMap(j -> j.observations().stream()).toList());
      }
      judgements =
          Parallel.map(
              indices(), at -> Judgement.of(candidates.get(at), classifier, expected.get(at)));
    }
  }

  /** What each pool seems to hold, drawn towards what all pools hold. */
  private List<PairCounts> smoothedCounts() {
    PairCounts all =
        judgements.stream().map(Judgement::found).reduce(new PairCounts(0, 0), PairCounts::plus);
    double segments = pools.stream().mapToDouble(Pool::mostPairs).sum();
    PairCounts rate = all.times(1 / segments);
    return judgements.stream()
        .map(
            judgement -> {
              Pool pool = judgement.candidates().pool();
              double trust = pool.mostPairs() / (pool.mostPairs() + TRUSTED_SEGMENTS);
              PairCounts usual =
                  rate.times(pool.mostPairs()).plus(firstGuess(pool).times(1 / segments));
              return judgement.found().times(trust).plus(usual.times(1 - trust));
            })
        .toList();
  }

  private List<Integer> indices() {
    return IntStream.range(0, pools.size()).boxed().toList();
  }
}
