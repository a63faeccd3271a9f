package org.paramine.lm;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;

/**
 * A back-off model as an automaton, laid out the same in memory and on disk.
 *
 * <p>Each n-gram is a node, and a state is the node of a context. Nodes are numbered order by
 * order, unigrams by their word. The children of a node (its continuations by one word) lie side by
 * side: a few as a list, more as a hash table with empty slots. So the many queries that a decoder
 * makes from one state read the same few cache lines.
 */
final class Trie {
  /** The state without context, and the answer for a missing child. */
  static final int NONE = -1;

  /** The word of an empty slot. */
  static final int EMPTY = -1;

  /** Up to half a cache line of words is quicker to scan than to hash. */
  static final int MAX_LISTED_CHILDREN = 8;

  private static final int PROBABILITY = 0;
  private static final int BACKOFF = 1;
  private static final int SUFFIX = 2;
  private static final int FIRST_CHILD = 3;
  private static final int FIELDS = 4;
  private static final int GOLDEN_RATIO = 0x9E3779B9;

  /** Java addresses a buffer by an int. */
  static final int MAX_NODES = Integer.MAX_VALUE / (FIELDS * Integer.BYTES) - 1;

  private final int[] orderStarts;
  private final ByteBuffer wordBytes;
  private final ByteBuffer nodeBytes;
  private final IntBuffer words;
  private final IntBuffer nodes;

  /** Wraps buffers; {@code orderStarts} holds each order's first node, then the node count. */
  Trie(int[] orderStarts, ByteBuffer wordBytes, ByteBuffer nodeBytes) {
    this.orderStarts = orderStarts;
    this.wordBytes = wordBytes;
    this.nodeBytes = nodeBytes;
    this.words = wordBytes.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
    this.nodes = nodeBytes.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
  }

  static int wordBytesFor(int nodeCount) {
    return nodeCount * Integer.BYTES;
  }

  /** One more record than there are nodes marks the end of the last node's children. */
  static int nodeBytesFor(int nodeCount) {
    return (nodeCount + 1) * FIELDS * Integer.BYTES;
  }

  /** See {@link LanguageModel#step}. */
  long step(int state, int word) {
    float score = 0;
    int node = word;
    for (int context = state; context != NONE; context = suffix(context)) {
      int child = child(context, word);
      if (child != NONE) {
        node = child;
        break;
      }
      score += backoff(context);
    }
    score += probability(node);
    return ((long) Float.floatToRawIntBits(score) << Integer.SIZE)
        | Integer.toUnsignedLong(stateAfter(node));
  }

  /** Forgets words that cannot change a later score, so that more hypotheses recombine. */
  int stateAfter(int node) {
    boolean matters = firstChild(node) != firstChild(node + 1) || backoff(node) != 0;
    return matters ? node : suffix(node);
  }

  int child(int node, int word) {
    int first = firstChild(node);
    int end = firstChild(node + 1);
    if (end - first <= MAX_LISTED_CHILDREN) {
      for (int slot = first; slot < end; slot++) {
        if (word(slot) == word) {
          return slot;
        }
      }
      return NONE;
    }
    int slot = probe(first, end, word);
    return word(slot) == word ? slot : NONE;
  }

  /** The slot of a hash table that holds the word, or else the empty one where it belongs. */
  int probe(int first, int end, int word) {
    long hash = Integer.toUnsignedLong(word * GOLDEN_RATIO);
    int slot = first + (int) ((hash * (end - first)) >>> Integer.SIZE);
    for (int found = word(slot); found != word && found != EMPTY; found = word(slot)) {
      slot = slot + 1 == end ? first : slot + 1;
    }
    return slot;
  }

  int order() {
    return orderStarts.length - 1;
  }

  /** The first node of the n-grams with {@code n} words; past the highest order, the node count. */
  int start(int n) {
    return orderStarts[n - 1];
  }

  int word(int node) {
    return words.get(node);
  }

  float probability(int node) {
    return Float.intBitsToFloat(nodes.get(node * FIELDS + PROBABILITY));
  }

  float backoff(int node) {
    return Float.intBitsToFloat(nodes.get(node * FIELDS + BACKOFF));
  }

  /** The state that a node backs off to. */
  int suffix(int node) {
    return nodes.get(node * FIELDS + SUFFIX);
  }

  int firstChild(int node) {
    return nodes.get(node * FIELDS + FIRST_CHILD);
  }

  void setWord(int node, int word) {
    words.put(node, word);
  }

  void setWeights(int node, float probability, float backoff) {
    nodes.put(node * FIELDS + PROBABILITY, Float.floatToRawIntBits(probability));
    nodes.put(node * FIELDS + BACKOFF, Float.floatToRawIntBits(backoff));
  }

  void setSuffix(int node, int state) {
    nodes.put(node * FIELDS + SUFFIX, state);
  }

  void setFirstChild(int node, int child) {
    nodes.put(node * FIELDS + FIRST_CHILD, child);
  }

  ByteBuffer wordBytes() {
    return wordBytes.duplicate();
  }

  ByteBuffer nodeBytes() {
    return nodeBytes.duplicate();
  }
}
