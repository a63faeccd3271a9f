package org.paramine.metric.human;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One system's ratings under one criterion.
 *
 * @param weighted 100 (S5 + 0.8 S4 + 0.6 S3) / N, where S5 counts the best ratings; only for whole
 *     ratings on a scale of five points
 * @param sser the subjective sentence error rate: the mean distance from the best rating, in
 *     percent of the scale
 */
public record Summary(
    String criterion,
    String system,
    int ratings,
    double mean,
    @Nullable Double weighted,
    double sser) {
  /** What a rating is worth, from the worst to the best. */
  private static final List<Double> WEIGHTS = List.of(0.0, 0.0, 0.6, 0.8, 1.0);

  static Summary of(List<Rating> ratings, Scale scale) {
    double mean = ratings.stream().mapToDouble(Rating::value).average().orElseThrow();
    Double weighted = null;
    if (scale.hasFivePoints() && ratings.stream().allMatch(rating -> rating.value() % 1 == 0)) {
      double worth =
          ratings.stream().mapToDouble(r -> WEIGHTS.get((int) r.value() - scale.worst())).sum();
      weighted = 100 * worth / ratings.size();
    }
    double sser = 100 * (scale.best() - mean) / (scale.best() - scale.worst());
    Rating any = ratings.get(0);
    return new Summary(any.criterion(), any.system(), ratings.size(), mean, weighted, sser);
  }
}
