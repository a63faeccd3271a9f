package org.paramine.lm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.StringJoiner;
import org.paramine.io.InputException;
import org.paramine.io.Progress;
import org.paramine.text.Vocabulary;

/**
 * Estimates interpolated modified Kneser-Ney models (Chen and Goodman 1998), with the same values
 * as KenLM's {@code lmplz}. Add sentences, then estimate once. Not thread-safe.
 */
public final class KneserNey {
  /** Far above any useful order, even over characters; it catches a mistyped number. */
  public static final int MAX_ORDER = 100;

  private final Vocabulary vocabulary = Symbols.newVocabulary();
  private final IntArrayList text = new IntArrayList();
  private final int order;

  /** Starts a model whose longest n-grams have {@code order} words. */
  public KneserNey(int order) {
    if (order < 1 || order > MAX_ORDER) {
      throw new InputException(
          "a language model cannot have order " + order + "; choose from 1 to " + MAX_ORDER);
    }
    this.order = order;
  }

  /** Estimates a model of tokenised sentences. */
  public static LanguageModel train(
      Iterable<List<String>> sentences, int order, Progress progress) {
    KneserNey estimator = new KneserNey(order);
    sentences.forEach(estimator::add);
    return estimator.estimate(progress);
  }

  /** Adds one tokenised sentence. */
  public void add(List<String> sentence) {
    text.add(Symbols.BEGIN);
    for (String word : sentence) {
      text.add(Symbols.inText(vocabulary.intern(word)));
    }
    text.add(Symbols.END);
  }

  /** Builds the model, with a warning if some order has too few counts to estimate discounts. */
  public LanguageModel estimate(Progress progress) {
    if (text.isEmpty()) {
      throw new InputException("no text to train a language model on; give a sentence a line");
    }
    text.trim();
    Queue<NgramCounts> orders =
        new ArrayDeque<>(NgramCounts.of(text.elements(), vocabulary.size(), order));
    List<Level> levels = new ArrayList<>();
    StringJoiner sparseOrders = new StringJoiner(", ");
    // Below the unigrams lies the uniform distribution over all words but <s>.
    float[] uniform = {(float) Math.log10(1.0 / (vocabulary.size() - 1))};
    Level lower = new Level(Ngrams.unigrams(1), uniform, new float[1]);
    while (!orders.isEmpty()) {
      NgramCounts counts = orders.remove();
      Optional<Discounts> discounts = Discounts.estimate(counts.counts);
      if (discounts.isEmpty()) {
        sparseOrders.add(Integer.toString(levels.size() + 1));
      }
      lower = interpolate(counts, discounts.orElse(Discounts.FALLBACK), lower);
      levels.add(lower);
    }
    levels.get(0).probabilities[Symbols.BEGIN] = 0;
    if (sparseOrders.length() > 0) {
      progress.warn(
          "too few counts to estimate the language model's discounts for order "
              + sparseOrders
              + "; using the fallback 0.5, 1 and 1.5 (more text or a lower order avoids this)");
    }
    return new LanguageModel(vocabulary, TrieBuilder.build(levels));
  }

  /** Computes one order's probabilities, and sets the back-off weights of the order below. */
  private static Level interpolate(NgramCounts order, Discounts discounts, Level lower) {
    Ngrams ngrams = order.ngrams;
    int[] totals = new int[lower.ngrams.size()];
    double[] discounted = new double[totals.length];
    for (int ngram = 0; ngram < ngrams.size(); ngram++) {
      totals[ngrams.context(ngram)] += order.counts[ngram];
      discounted[ngrams.context(ngram)] += discounts.of(order.counts[ngram]);
    }
    for (int context = 0; context < totals.length; context++) {
      if (totals[context] > 0) {
        lower.backoffs[context] = (float) Math.log10(discounted[context] / totals[context]);
      }
    }
    float[] probabilities = new float[ngrams.size()];
    for (int ngram = 0; ngram < probabilities.length; ngram++) {
      int context = ngrams.context(ngram);
      double kept = order.counts[ngram] - discounts.of(order.counts[ngram]);
      double shorter = Math.pow(10, lower.probabilities[order.suffixes[ngram]]);
      probabilities[ngram] =
          (float) Math.log10((kept + discounted[context] * shorter) / totals[context]);
    }
    return new Level(ngrams, probabilities, new float[probabilities.length]);
  }
}
