package org.paramine.corpus.clean;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.paramine.corpus.SentencePair;

/** Cuts a corpus into parts that fit in memory and are each large enough to learn from. */
public final class Batches {
  private final Iterator<SentencePair> pairs;
  private final int size;
  private final List<SentencePair> waiting = new ArrayList<>();

  private Batches(Iterator<SentencePair> pairs, int size) {
    this.pairs = pairs;
    this.size = size;
  }

  /** Parts of the given size, read on demand. A short rest joins the part before it. */
  public static Stream<List<SentencePair>> of(Iterable<SentencePair> pairs, int size) {
    Batches batches = new Batches(pairs.iterator(), size);
    return Stream.generate(batches::next).takeWhile(batch -> !batch.isEmpty());
  }

  private List<SentencePair> next() {
    while (waiting.size() < size + size / 2 && pairs.hasNext()) {
      waiting.add(pairs.next());
    }
    List<SentencePair> taken = pairs.hasNext() ? waiting.subList(0, size) : waiting;
    List<SentencePair> batch = List.copyOf(taken);
    taken.clear();
    return batch;
  }
}
