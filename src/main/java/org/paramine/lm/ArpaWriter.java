package org.paramine.lm;

import java.io.IOException;
import java.io.Writer;
import org.paramine.text.Vocabulary;

/** Writes a model in the ARPA format. */
final class ArpaWriter {
  /** A float has no more to say than seven decimals of a logarithm. */
  private static final long DECIMAL_SCALE = 10_000_000;

  private final Vocabulary vocabulary;
  private final Trie trie;
  private final Writer out;
  private final int[] words;
  private final StringBuilder line = new StringBuilder();

  ArpaWriter(Vocabulary vocabulary, Trie trie, Writer out) {
    this.vocabulary = vocabulary;
    this.trie = trie;
    this.out = out;
    this.words = new int[trie.order()];
  }

  void writeModel() throws IOException {
    out.write("\\data\\\n");
    for (int n = 1; n <= trie.order(); n++) {
      out.write("ngram " + n + "=" + count(n) + "\n");
    }
    for (int n = 1; n <= trie.order(); n++) {
      out.write("\n\\" + n + "-grams:\n");
      writeNgrams(n, 0, 0, trie.start(2));
    }
    out.write("\n\\end\\\n");
  }

  private int count(int n) {
    int count = 0;
    for (int node = trie.start(n); node < trie.start(n + 1); node++) {
      count += trie.word(node) == Trie.EMPTY ? 0 : 1;
    }
    return count;
  }

  /** Writes the n-grams below a range of nodes, which {@code depth} words lead to. */
  private void writeNgrams(int n, int depth, int first, int end) throws IOException {
    for (int node = first; node < end; node++) {
      words[depth] = trie.word(node);
      if (depth + 1 < n) {
        writeNgrams(n, depth + 1, trie.firstChild(node), trie.firstChild(node + 1));
      } else if (words[depth] != Trie.EMPTY) {
        writeRow(n, node);
      }
    }
  }

  private void writeRow(int n, int node) throws IOException {
    line.setLength(0);
    appendNumber(trie.probability(node));
    for (int i = 0; i < n; i++) {
      line.append(i == 0 ? '\t' : ' ').append(vocabulary.word(words[i]));
    }
    if (n < trie.order()) {
      line.append('\t');
      appendNumber(trie.backoff(node));
    }
    out.append(line.append('\n'));
  }

  /** Plain decimals: every reader takes them, and they are quicker than Float.toString. */
  private void appendNumber(float value) {
    long scaled = Math.round(Math.abs((double) value) * DECIMAL_SCALE);
    if (scaled == 0) {
      line.append('0');
      return;
    }
    line.append(value < 0 ? "-" : "").append(scaled / DECIMAL_SCALE);
    int point = line.length();
    // The leading 1 keeps the fraction's zeros, and then gives its place to the point.
    line.append(DECIMAL_SCALE + scaled % DECIMAL_SCALE).setCharAt(point, '.');
  }
}
