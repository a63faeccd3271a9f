package org.paramine.align.document;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.paramine.io.Parallel;

/**
 * Bilingual topics: probabilistic latent semantic analysis (Hofmann 1999) of page pairs, each pair
 * taken as one text. A topic then has words of both languages, and a page in either gets a mixture
 * of topics, which can be alike for pages that share a subject but hardly a word.
 */
final class TopicModel {

  private static final int MAX_TOPICS = 64;
  private static final int MAX_EXAMPLES = 2000;
  private static final int TRAINING_ROUNDS = 15;
  private static final int FOLDING_ROUNDS = 8;
  private static final float SMOOTHING = 0.01f;
  private static final long SEED = 1;

  private final TermSpace space;
  private final int topics;

  /** P(term | topic), a row of topics for each term. */
  private float[][] termGivenTopic;

  TopicModel(TermSpace space, List<PagePair> pairs) {
    this.space = space;
    List<PagePair> examples = pairs.subList(0, Math.min(MAX_EXAMPLES, pairs.size()));
    topics = Math.max(1, Math.min(MAX_TOPICS, examples.size()));
    List<List<TermVector>> texts =
        examples.stream()
            .map(p -> List.of(space.sources().get(p.source()), space.targets().get(p.target())))
            .toList();
    termGivenTopic = new float[space.size()][topics];
    Arrays.stream(termGivenTopic).forEach(row -> Arrays.fill(row, 1));
    List<float[]> mixtures = firstMixtures(texts.size());
    for (int round = 0; round < TRAINING_ROUNDS; round++) {
      float[][] counts = new float[space.size()][topics];
      for (int i = 0; i < texts.size(); i++) {
        mixtures.set(i, reestimate(texts.get(i), mixtures.get(i), counts));
      }
      termGivenTopic = normalizeColumns(counts);
    }
  }

  /** Each page's mixture of topics. */
  List<float[]> mixtures(List<TermVector> pages) {
    return Parallel.map(
        pages,
        page -> {
          float[] mixture = new float[topics];
          Arrays.fill(mixture, 1f / topics);
          for (int round = 0; round < FOLDING_ROUNDS; round++) {
            mixture = reestimate(List.of(page), mixture, new float[0][]);
          }
          return mixture;
        });
  }

  /** The Bhattacharyya coefficient: 1 for the same mixture, 0 for no topic in common. */
  static double similarity(float[] a, float[] b) {
    double sum = 0;
    for (int topic = 0; topic < a.length; topic++) {
      sum += Math.sqrt(a[topic] * b[topic]);
    }
    return sum;
  }

  /** Each text starts out leaning to one topic, so that no topic is left empty. */
  private List<float[]> firstMixtures(int texts) {
    var random = new Random(SEED);
    float[][] mixtures = new float[texts][topics];
    for (int i = 0; i < texts; i++) {
      for (int topic = 0; topic < topics; topic++) {
        mixtures[i][topic] = random.nextFloat() / topics;
      }
      mixtures[i][i % topics] += 1;
    }
    return Arrays.asList(mixtures);
  }

  /** One EM step for a text: its new mixture, with its words shared out into any counts given. */
  private float[] reestimate(List<TermVector> text, float[] mixture, float[][] counts) {
    float[] next = new float[topics];
    for (TermVector bag : text) {
      for (int i = 0; i < bag.size(); i++) {
        int term = bag.term(i);
        float[] row = termGivenTopic[term];
        float total = Float.MIN_NORMAL;
        for (int topic = 0; topic < topics; topic++) {
          total += row[topic] * mixture[topic];
        }
        float weight = (float) Math.log1p(bag.weight(i)) * space.information(term);
        for (int topic = 0; topic < topics; topic++) {
          float share = weight * (row[topic] * mixture[topic] / total);
          next[topic] += share;
          if (counts.length > 0) {
            counts[term][topic] += share;
          }
        }
      }
    }
    float sum = 0;
    for (float share : next) {
      sum += share + SMOOTHING;
    }
    for (int topic = 0; topic < topics; topic++) {
      next[topic] = (next[topic] + SMOOTHING) / sum;
    }
    return next;
  }

  private float[][] normalizeColumns(float[][] counts) {
    double[] totals = new double[topics];
    for (float[] row : counts) {
      for (int topic = 0; topic < topics; topic++) {
        totals[topic] += row[topic] + SMOOTHING;
      }
    }
    for (float[] row : counts) {
      for (int topic = 0; topic < topics; topic++) {
        row[topic] = (float) ((row[topic] + SMOOTHING) / totals[topic]);
      }
    }
    return counts;
  }
}
