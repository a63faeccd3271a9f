package org.paramine.metric.human;

import java.util.List;
import org.apache.commons.math3.stat.correlation.KendallsCorrelation;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.jspecify.annotations.Nullable;

/**
 * How well a metric follows the mean ratings. An error rate that follows them correlates
 * negatively. A coefficient is null if either side is constant.
 *
 * @param level {@code segment} or {@code system}
 * @param kendall tau-b, which allows for ties
 */
public record Correlation(
    String criterion,
    String metric,
    String level,
    int points,
    @Nullable Double pearson,
    @Nullable Double spearman,
    @Nullable Double kendall) {
  /** Any two points lie on a line. */
  static final int LEAST_POINTS = 3;

  record Point(double score, double rating) {}

  static Correlation of(String criterion, String metric, String level, List<Point> points) {
    double[] scores = points.stream().mapToDouble(Point::score).toArray();
    double[] ratings = points.stream().mapToDouble(Point::rating).toArray();
    return new Correlation(
        criterion,
        metric,
        level,
        points.size(),
        Figure.orNull(new PearsonsCorrelation().correlation(scores, ratings)),
        Figure.orNull(new SpearmansCorrelation().correlation(scores, ratings)),
        Figure.orNull(new KendallsCorrelation().correlation(scores, ratings)));
  }
}
