package org.paramine.metric;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.paramine.text.Vocabulary;

/** How surprising each n-gram's last word is, given the others, in a test set's references. */
final class NgramInformation {
  private final int maxOrder;
  private final Vocabulary vocabulary = new Vocabulary();
  private final NgramTrie trie = new NgramTrie(0);
  private int[] counts = new int[1];

  NgramInformation(int maxOrder) {
    this.maxOrder = maxOrder;
  }

  void count(List<String> reference) {
    int[] words = vocabulary.intern(reference);
    counts[NgramTrie.ROOT] += words.length;
    for (int start = 0; start < words.length; start++) {
      int ngram = NgramTrie.ROOT;
      for (int i = start; i < Math.min(start + maxOrder, words.length); i++) {
        ngram = trie.add(ngram, words[i]);
        if (ngram == counts.length) {
          counts = Arrays.copyOf(counts, 2 * ngram);
        }
        counts[ngram]++;
      }
    }
  }

  /** The bits of information in each n-gram of a segment whose references have been counted. */
  double[] weights(NgramTrie segment, IntFunction<String> words) {
    // mteval takes the context "0" for no context, since Perl holds that string false.
    int zero = trie.find(NgramTrie.ROOT, vocabulary.id("0"));
    int[] inTestSet = new int[segment.size()];
    double[] weights = new double[segment.size()];
    for (int ngram = 1; ngram < weights.length; ngram++) {
      int context = inTestSet[segment.prefix(ngram)];
      inTestSet[ngram] = trie.find(context, vocabulary.id(words.apply(segment.lastToken(ngram))));
      double contextCount = counts[context == zero ? NgramTrie.ROOT : context];
      weights[ngram] = Math.log(contextCount / counts[inTestSet[ngram]]) / Math.log(2);
    }
    return weights;
  }
}
