package org.paramine.metric.compare;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paramine.io.Parallel;
import org.paramine.metric.significance.Bootstrap;
import org.paramine.metric.significance.PValues;
import org.paramine.metric.significance.Randomization;
import org.paramine.metric.significance.Runs;
import org.paramine.metric.significance.SegmentTests;

/** All systems under one metric, each tested against the first. */
final class Contest {
  private final List<Runs> systems;
  private final Resampling resampling;
  private final List<Bootstrap> bootstraps;
  private final double[] pValues;
  private final double[] adjusted;

  Contest(List<Runs> systems, Resampling resampling) {
    this.systems = systems;
    this.resampling = resampling;
    bootstraps =
        resampling.samples() == 0
            ? List.of()
            : Parallel.map(
                systems, runs -> new Bootstrap(runs, resampling.samples(), resampling.seed()));
    PairedTest test = resampling.test();
    if (test == null) {
      pValues = new double[0];
      adjusted = pValues;
    } else {
      pValues = new double[systems.size() - 1];
      Parallel.forEach(pValues.length, i -> pValues[i] = p(test, i + 1));
      adjusted = PValues.holm(pValues);
    }
  }

  List<Score> scores() {
    List<Score> scores = new ArrayList<>();
    for (int system = 0; system < systems.size(); system++) {
      Runs runs = systems.get(system);
      scores.add(
          new Score(
              runs.score(),
              runs.metric().details(runs.meanTotal()),
              runs.tables().size() > 1 ? runs.deviation() : 0,
              bootstraps.isEmpty() ? null : bootstraps.get(system).interval(),
              difference(system)));
    }
    return scores;
  }

  private double p(PairedTest test, int system) {
    Runs baseline = systems.get(0);
    Runs runs = systems.get(system);
    return switch (test) {
      case RANDOMIZATION -> Randomization.p(baseline, runs, resampling.trials(), resampling.seed());
      case BOOTSTRAP -> bootstraps.get(system).p(bootstraps.get(0));
      case SIGN -> SegmentTests.sign(baseline, runs);
      case T -> SegmentTests.t(baseline, runs);
    };
  }

  private Score.@Nullable Difference difference(int system) {
    if (system == 0 || pValues.length == 0) {
      return null;
    }
    Runs runs = systems.get(system);
    double amount = runs.score() - systems.get(0).score();
    boolean better = runs.metric().higherIsBetter() ? amount > 0 : amount < 0;
    return new Score.Difference(amount, better, pValues[system - 1], adjusted[system - 1]);
  }
}
