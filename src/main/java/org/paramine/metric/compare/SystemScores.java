package org.paramine.metric.compare;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.paramine.metric.Metric;

/** A system's results, by {@link Metric#key()}. */
public record SystemScores(String name, Map<String, Score> scores) {
  public Score under(Metric metric) {
    return requireNonNull(scores.get(metric.key()));
  }

  public double score(String metricKey) {
    return requireNonNull(scores.get(metricKey), metricKey).value();
  }
}
