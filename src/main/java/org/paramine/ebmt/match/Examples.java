package org.paramine.ebmt.match;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.paramine.smt.phrase.AlignedCorpus;
import org.paramine.smt.rule.extract.Concordance;

/** The examples, with what is needed to read translations out of them. Thread-safe. */
final class Examples {
  /** An example that was added after training is a correction, and outvotes a few old ones. */
  private static final int ADDED_VOTES = 10;

  /** How many examples are remembered for a translation, to find one that is close to the input. */
  private static final int MAX_NOTED = 10;

  /** A target's frequency is needed only roughly. */
  private static final Concordance.Effort TARGET_EFFORT = new Concordance.Effort(20, 500);

  /** Bounds the stretch that a slot may take when a target is counted. */
  private static final int LONGEST_TARGET = 15;

  private final AlignedCorpus corpus;
  private final int firstAdded;
  private final TwoWayDictionary dictionary;
  private final Concordance targets;
  private final AtomicReferenceArray<Correspondence> correspondences;

  Examples(AlignedCorpus corpus, int firstAdded) {
    this.corpus = corpus;
    this.firstAdded = firstAdded;
    dictionary = TwoWayDictionary.of(corpus);
    targets = new Concordance(corpus.target(), corpus.targetWords().size(), LONGEST_TARGET);
    correspondences = new AtomicReferenceArray<>(corpus.size());
  }

  static void note(int example, IntList noted) {
    if (noted.size() < MAX_NOTED) {
      noted.add(example);
    }
  }

  AlignedCorpus corpus() {
    return corpus;
  }

  int firstAdded() {
    return firstAdded;
  }

  TwoWayDictionary dictionary() {
    return dictionary;
  }

  int votes(int example) {
    return example < firstAdded ? 1 : ADDED_VOTES;
  }

  Correspondence correspondence(int example) {
    Correspondence known = correspondences.get(example);
    if (known == null) {
      known =
          new Correspondence(
              corpus.source().get(example),
              corpus.target().get(example),
              corpus.links().get(example),
              dictionary);
      correspondences.set(example, known);
    }
    return known;
  }

  /** How often a translation's words occur, with gaps where it has slots between them. */
  double targetFrequency(IntList symbols) {
    IntList pattern = new IntArrayList();
    for (int i = 0; i < symbols.size(); i++) {
      if (symbols.getInt(i) >= 0) {
        if (!pattern.isEmpty() && symbols.getInt(i - 1) < 0) {
          pattern.add(Concordance.GAP);
        }
        pattern.add(symbols.getInt(i));
      }
    }
    // No words at all can be found anywhere.
    return pattern.isEmpty()
        ? corpus.size()
        : targets.find(pattern.toIntArray(), TARGET_EFFORT, match -> {});
  }
}
