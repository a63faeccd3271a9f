package org.paramine.mine.select;

import java.util.List;
import org.paramine.io.Parallel;
import org.paramine.lexicon.Lexicon;

/** Computes the features that a pair has by itself, whatever its competitors and its place. */
final class Measurer {
  private final Lexicon lexicon;
  private final Lengths lengths;
  private final Punctuation punctuation;

  /** Fits lengths and punctuation to the pools and to the pairs known so far, if any. */
  Measurer(Lexicon lexicon, List<Pool> pools, List<WeightedPair> known) {
    this(lexicon, new Lengths(pools, known), new Punctuation(pools, known));
  }

  private Measurer(Lexicon lexicon, Lengths lengths, Punctuation punctuation) {
    this.lexicon = lexicon;
    this.lengths = lengths;
    this.punctuation = punctuation;
  }

  Measurer with(Lexicon other) {
    return new Measurer(other, lengths, punctuation);
  }

  Lexicon lexicon() {
    return lexicon;
  }

  float[] measure(Segment source, Segment target) {
    float[] features = forward(source).compare(target);
    mergeDirections(features, backward(target).compare(source));
    addSurface(features, source, target);
    return features;
  }

  /** The features of each cell. */
  float[][] measure(Pool pool, Cells cells) {
    float[][] features = new float[cells.size()][];
    Parallel.forEach(
        pool.source().size(),
        source -> {
          if (cells.rows()[source].length > 0) {
            Probe probe = forward(pool.source().get(source));
            for (int cell : cells.rows()[source]) {
              features[cell] = probe.compare(pool.target().get(cells.target(cell)));
            }
          }
        });
    Parallel.forEach(
        pool.target().size(),
        index -> {
          if (cells.columns()[index].length > 0) {
            Segment target = pool.target().get(index);
            Probe probe = backward(target);
            for (int cell : cells.columns()[index]) {
              Segment source = pool.source().get(cells.source(cell));
              mergeDirections(features[cell], probe.compare(source));
              addSurface(features[cell], source, target);
            }
          }
        });
    return features;
  }

  private Probe forward(Segment source) {
    return new Probe(source, lexicon.source(), lexicon.forward());
  }

  private Probe backward(Segment target) {
    return new Probe(target, lexicon.target(), lexicon.backward());
  }

  private static void mergeDirections(float[] features, float[] backward) {
    double overlap = Math.min(Feature.OVERLAP.of(features), Feature.OVERLAP.of(backward));
    double weightedOverlap =
        Math.min(Feature.WEIGHTED_OVERLAP.of(features), Feature.WEIGHTED_OVERLAP.of(backward));
    for (int feature = 0; feature < features.length; feature++) {
      features[feature] = (features[feature] + backward[feature]) / 2;
    }
    Feature.OVERLAP.set(features, overlap);
    Feature.WEIGHTED_OVERLAP.set(features, weightedOverlap);
  }

  private void addSurface(float[] features, Segment source, Segment target) {
    Feature.BIAS.set(features, 1);
    Feature.LENGTH.set(
        features, Math.log((source.size() + target.size() + 2.0) / (2 * Segment.USUAL_TERMS)));
    Feature.LENGTH_RATIO.set(features, Math.abs(lengths.deviation(source, target)));
    Feature.LENGTH_FIT.set(features, lengths.logRatio(source, target));
    Feature.PUNCTUATION.set(features, punctuation.logRatio(source, target));
  }
}
