package org.paramine.ebmt.match;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.paramine.ebmt.classes.EquivalenceClasses;
import org.paramine.ebmt.classes.LinkedPair;
import org.paramine.ebmt.classes.Slot;
import org.paramine.smt.phrase.AlignedCorpus;

/** The places in the examples that a class may fill, found when first needed. Thread-safe. */
final class SlotIndex {
  private final AlignedCorpus corpus;
  private final EquivalenceClasses classes;
  private final AtomicReferenceArray<List<Slot>> slots;

  /**
   * By example and boundary, a bit for each class that starts or ends there. Most tries end here.
   */
  private final AtomicReferenceArray<long[]> signatures;

  SlotIndex(AlignedCorpus corpus, EquivalenceClasses classes) {
    this.corpus = corpus;
    this.classes = classes;
    slots = new AtomicReferenceArray<>(corpus.size());
    signatures = new AtomicReferenceArray<>(corpus.size());
  }

  /** The slots of a class that start at a boundary between words, or that end there. */
  List<Slot> at(int example, int boundary, boolean starting, String className) {
    if (className.equals(Template.ANY_WORD)) {
      int word = starting ? boundary : boundary - 1;
      Slot gap = Slot.linked(className, corpus.links().get(example), word, word + 1);
      return gap == null ? List.of() : List.of(gap);
    }
    if ((signature(example)[boundary] & bit(className, starting)) == 0) {
      return List.of();
    }
    List<Slot> found = new ArrayList<>(1);
    for (Slot slot : slots.get(example)) {
      if ((starting ? slot.start() : slot.end()) == boundary
          && slot.className().equals(className)) {
        found.add(slot);
      }
    }
    return found;
  }

  private long[] signature(int example) {
    long[] signature = signatures.get(example);
    if (signature == null) {
      List<Slot> all = classes.slots(LinkedPair.of(corpus, example));
      signature = new long[corpus.source().get(example).length + 1];
      for (Slot slot : all) {
        signature[slot.start()] |= bit(slot.className(), true);
        signature[slot.end()] |= bit(slot.className(), false);
      }
      slots.set(example, all);
      signatures.set(example, signature);
    }
    return signature;
  }

  private static long bit(String className, boolean starting) {
    return 1L << (className.hashCode() + (starting ? 0 : Integer.SIZE));
  }
}
