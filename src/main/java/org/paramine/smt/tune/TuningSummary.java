package org.paramine.smt.tune;

import java.util.List;
import org.paramine.smt.model.Weights;

/**
 * What tuning achieved on the dev set.
 *
 * @param weights the best that were seen, which may be those that tuning began with
 * @param runs the best score of each run
 */
public record TuningSummary(
    Weights weights, String metric, double before, double after, List<Double> runs) {
  public double meanOfRuns() {
    return runs.stream().mapToDouble(Double::doubleValue).average().orElse(after);
  }

  /** The sample standard deviation of the runs' scores. */
  public double spreadOfRuns() {
    double mean = meanOfRuns();
    double squares = runs.stream().mapToDouble(run -> (run - mean) * (run - mean)).sum();
    return Math.sqrt(squares / Math.max(1, runs.size() - 1));
  }
}
