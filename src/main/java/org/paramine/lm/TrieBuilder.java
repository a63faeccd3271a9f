package org.paramine.lm;

import java.nio.ByteBuffer;
import java.util.List;
import org.paramine.io.InputException;

/** Lays n-grams out as a {@link Trie}. */
final class TrieBuilder {
  private final Trie trie;

  private TrieBuilder(int[] orderStarts) {
    int nodeCount = orderStarts[orderStarts.length - 1];
    trie =
        new Trie(
            orderStarts,
            ByteBuffer.allocateDirect(Trie.wordBytesFor(nodeCount)),
            ByteBuffer.allocateDirect(Trie.nodeBytesFor(nodeCount)));
    for (int node = 0; node < nodeCount; node++) {
      trie.setWord(node, Trie.EMPTY);
    }
  }

  /** Builds the trie of a model's orders, given from the unigrams up. */
  static Trie build(List<Level> levels) {
    TrieBuilder builder = new TrieBuilder(orderStarts(levels));
    int[] nodes = builder.placeUnigrams(levels.get(0));
    for (int n = 2; n <= levels.size(); n++) {
      builder.reserveChildren(n - 1, nodes, levels.get(n - 1).ngrams);
      nodes = builder.place(levels.get(n - 1), nodes);
    }
    builder.closeHighestOrder();
    builder.linkSuffixes();
    return builder.trie;
  }

  private static int[] orderStarts(List<Level> levels) {
    int[] starts = new int[levels.size() + 1];
    long nodeCount = levels.get(0).ngrams.size();
    starts[1] = (int) nodeCount;
    for (int n = 2; n <= levels.size(); n++) {
      for (int children : childCounts(levels.get(n - 1).ngrams, levels.get(n - 2).ngrams.size())) {
        nodeCount += slotsFor(children);
      }
      if (nodeCount > Trie.MAX_NODES) {
        throw new InputException(
            "the language model exceeds the limit of about 110 million n-grams;"
                + " use a lower order or less text");
      }
      starts[n] = (int) nodeCount;
    }
    return starts;
  }

  private static int[] childCounts(Ngrams children, int contextCount) {
    int[] counts = new int[contextCount];
    for (int child = 0; child < children.size(); child++) {
      counts[children.context(child)]++;
    }
    return counts;
  }

  /** Hash tables are two thirds full. */
  private static int slotsFor(int children) {
    return children <= Trie.MAX_LISTED_CHILDREN ? children : children + children / 2;
  }

  private int[] placeUnigrams(Level level) {
    int[] nodes = new int[level.ngrams.size()];
    for (int word = 0; word < nodes.length; word++) {
      nodes[word] = word;
      trie.setWord(word, word);
      trie.setWeights(word, level.probabilities[word], level.backoffs[word]);
      trie.setSuffix(word, Trie.NONE);
    }
    return nodes;
  }

  /** Gives each node of order {@code n} its range of slots in the next order. */
  private void reserveChildren(int n, int[] nodes, Ngrams children) {
    int start = trie.start(n);
    int[] counts = new int[trie.start(n + 1) - start];
    for (int child = 0; child < children.size(); child++) {
      counts[nodes[children.context(child)] - start]++;
    }
    int next = trie.start(n + 1);
    for (int i = 0; i < counts.length; i++) {
      trie.setFirstChild(start + i, next);
      next += slotsFor(counts[i]);
    }
    trie.setFirstChild(start + counts.length, next);
  }

  /** Puts each n-gram among its context's children, and returns the nodes that they became. */
  private int[] place(Level level, int[] contextNodes) {
    int[] nodes = new int[level.ngrams.size()];
    for (int ngram = 0; ngram < nodes.length; ngram++) {
      int word = level.ngrams.word(ngram);
      int node = freeSlot(contextNodes[level.ngrams.context(ngram)], word);
      trie.setWord(node, word);
      trie.setWeights(node, level.probabilities[ngram], level.backoffs[ngram]);
      nodes[ngram] = node;
    }
    return nodes;
  }

  private int freeSlot(int context, int word) {
    int slot = trie.firstChild(context);
    int end = trie.firstChild(context + 1);
    if (end - slot > Trie.MAX_LISTED_CHILDREN) {
      return trie.probe(slot, end, word);
    }
    while (trie.word(slot) != Trie.EMPTY) {
      slot++;
    }
    return slot;
  }

  private void closeHighestOrder() {
    int nodeCount = trie.start(trie.order() + 1);
    for (int node = trie.start(trie.order()); node <= nodeCount; node++) {
      trie.setFirstChild(node, nodeCount);
    }
  }

  /** As Aho-Corasick's failure links; this also serves pruned models that lack some suffixes. */
  private void linkSuffixes() {
    for (int node = 0; node < trie.start(trie.order()); node++) {
      for (int child = trie.firstChild(node); child < trie.firstChild(node + 1); child++) {
        int word = trie.word(child);
        if (word != Trie.EMPTY) {
          trie.setSuffix(child, LanguageModel.nextState(trie.step(trie.suffix(node), word)));
        }
      }
    }
  }
}
