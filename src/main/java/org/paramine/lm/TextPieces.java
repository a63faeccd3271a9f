package org.paramine.lm;

/**
 * Scores a text that is put together from pieces in any order, as a chart decoder does. A piece is
 * scored without context, and summed up in a state of {@link #stateSize} ints at some offset of an
 * array: the model's state after it, and those of its first words whose probability a word before
 * them could change (Heafield et al. 2011). TextPieces with equal states join alike, and all zeros
 * is the empty piece. Scores are exact if the model has every suffix of its n-grams, as ours do.
 */
public final class TextPieces {
  private static final int RIGHT = 0;
  private static final int KIND = 1;
  private static final int LENGTH = 2;

  /** From here on, the nodes of the n-grams that the piece starts with, shortest first. */
  private static final int NODES = 3;

  /** The whole piece is an n-gram, so context may reach past it. */
  private static final int OPEN = 0;

  private static final int CLOSED = 1;

  /** The piece starts the sentence. */
  private static final int ANCHORED = 2;

  private final LanguageModel model;
  private final Trie trie;
  private final int maxLength;
  private final int offset;

  TextPieces(LanguageModel model, Trie trie, int offset) {
    this.model = model;
    this.trie = trie;
    this.maxLength = trie.order() - 1;
    this.offset = offset;
  }

  public int stateSize() {
    return NODES + maxLength;
  }

  /** Makes the empty piece into the start of a sentence. */
  public void begin(int[] piece) {
    piece[offset + RIGHT] = model.beginState();
    piece[offset + KIND] = ANCHORED;
  }

  /** Appends the end of the sentence, and returns its log10 probability. */
  public float end(int[] piece) {
    return append(piece, model.endId());
  }

  /** Appends a word, and returns its log10 probability. */
  public float append(int[] piece, int word) {
    long step = trie.step(isEmpty(piece) ? Trie.NONE : piece[offset + RIGHT], word);
    piece[offset + RIGHT] = LanguageModel.nextState(step);
    if (piece[offset + KIND] == OPEN) {
      lengthen(piece, word);
    }
    return LanguageModel.logProbability(step);
  }

  /** Appends {@code next}, and returns by how much that changes the sum of their log10 scores. */
  public float join(int[] piece, int[] next) {
    if (isEmpty(piece) || next[offset + KIND] == ANCHORED) {
      System.arraycopy(next, offset, piece, offset, stateSize());
      return 0;
    }
    float change = 0;
    int length = next[offset + LENGTH];
    for (int i = 0; i < length; i++) {
      if (piece[offset + KIND] != OPEN && !isLongerThan(piece[offset + RIGHT], i)) {
        piece[offset + RIGHT] = next[offset + RIGHT];
        return change;
      }
      int node = next[offset + NODES + i];
      change += append(piece, trie.word(node)) - trie.probability(node);
    }
    if (next[offset + KIND] == CLOSED) {
      // The word after these backs off from every context that reaches into the first piece.
      int context = piece[offset + RIGHT];
      for (; isLongerThan(context, length); context = trie.suffix(context)) {
        change += trie.backoff(context);
      }
      piece[offset + RIGHT] = next[offset + RIGHT];
      piece[offset + KIND] = Math.max(CLOSED, piece[offset + KIND]);
    }
    return change;
  }

  private void lengthen(int[] piece, int word) {
    int length = piece[offset + LENGTH];
    int node = Trie.NONE;
    if (length < maxLength) {
      node = length == 0 ? word : trie.child(piece[offset + NODES + length - 1], word);
    }
    if (node == Trie.NONE) {
      piece[offset + KIND] = CLOSED;
    } else {
      piece[offset + NODES + length] = node;
      piece[offset + LENGTH]++;
    }
  }

  private boolean isEmpty(int[] piece) {
    return piece[offset + KIND] == OPEN && piece[offset + LENGTH] == 0;
  }

  private boolean isLongerThan(int context, int words) {
    return context >= trie.start(words + 1);
  }
}
