package org.paramine.metric.compare;

import java.util.ArrayList;
import java.util.List;
import org.paramine.io.Parallel;
import org.paramine.metric.significance.Bootstrap;
import org.paramine.metric.significance.PValues;
import org.paramine.metric.significance.Randomization;
import org.paramine.metric.significance.Runs;
import org.paramine.metric.significance.SegmentTests;

/** All systems under one metric. */
final class Contest {
  private final List<Runs> systems;
  private final Resampling resampling;
  private final List<Bootstrap> bootstraps;

  private record Pair(int system, int opponent) {}

  Contest(List<Runs> systems, Resampling resampling) {
    this.systems = systems;
    this.resampling = resampling;
    bootstraps =
        resampling.samples() == 0
            ? List.of()
            : Parallel.map(
                systems, runs -> new Bootstrap(runs, resampling.samples(), resampling.seed()));
  }

  /** Each system's score, tested against the first system's. */
  List<Score> scores() {
    List<Matchup> matchups = against(1);
    List<Score> scores = new ArrayList<>();
    for (int system = 0; system < systems.size(); system++) {
      Runs runs = systems.get(system);
      scores.add(
          new Score(
              runs.score(),
              runs.metric().details(runs.meanTotal()),
              runs.tables().size() > 1 ? runs.deviation() : 0,
              bootstraps.isEmpty() ? null : bootstraps.get(system).interval(),
              system == 0 || matchups.isEmpty() ? null : matchups.get(system - 1).difference()));
    }
    return scores;
  }

  /** Tests the first so many systems against all that follow them, as one family of tests. */
  List<Matchup> against(int opponents) {
    PairedTest test = resampling.test();
    if (test == null) {
      return List.of();
    }
    List<Pair> pairs = new ArrayList<>();
    for (int opponent = 0; opponent < opponents; opponent++) {
      for (int system = opponent + 1; system < systems.size(); system++) {
        pairs.add(new Pair(system, opponent));
      }
    }
    double[] pValues = new double[pairs.size()];
    Parallel.forEach(pValues.length, i -> pValues[i] = p(test, pairs.get(i)));
    double[] adjusted = PValues.holm(pValues);
    List<Matchup> matchups = new ArrayList<>();
    for (int i = 0; i < pValues.length; i++) {
      matchups.add(matchup(pairs.get(i), pValues[i], adjusted[i]));
    }
    return matchups;
  }

  private double p(PairedTest test, Pair pair) {
    Runs opponent = systems.get(pair.opponent());
    Runs system = systems.get(pair.system());
    return switch (test) {
      case RANDOMIZATION ->
          Randomization.p(opponent, system, resampling.trials(), resampling.seed());
      case BOOTSTRAP -> bootstraps.get(pair.system()).p(bootstraps.get(pair.opponent()));
      case SIGN -> SegmentTests.sign(opponent, system);
      case T -> SegmentTests.t(opponent, system);
    };
  }

  private Matchup matchup(Pair pair, double p, double holmP) {
    Runs system = systems.get(pair.system());
    double amount = system.score() - systems.get(pair.opponent()).score();
    boolean better = system.metric().higherIsBetter() ? amount > 0 : amount < 0;
    return new Matchup(
        pair.system(), pair.opponent(), new Score.Difference(amount, better, p, holmP));
  }
}
