package org.paramine.report.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.paramine.metric.Decimals;
import org.paramine.metric.Metric;
import org.paramine.metric.compare.Comparison;
import org.paramine.metric.compare.PairedTest;
import org.paramine.metric.compare.Score;
import org.paramine.metric.compare.SystemScores;
import org.paramine.metric.significance.Interval;

/** A comparison's unrounded figures, as {@code scores.json} and {@code scores.csv} hold them. */
public record ScoreData(Comparison comparison) {
  private static final List<String> COLUMNS =
      List.of("system", "metric", "score", "low", "high", "run_sd", "p", "p_holm", "signature");

  public Map<String, Object> json() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("systems", comparison.systems().stream().map(this::json).toList());
    json.put("segments", comparison.segments());
    PairedTest test = comparison.resampling().test();
    if (test != null) {
      json.put("test", test.name().toLowerCase(Locale.ROOT));
    }
    Map<String, String> signatures = new LinkedHashMap<>();
    comparison
        .metrics()
        .forEach(metric -> signatures.put(metric.key(), comparison.signature(metric)));
    json.put("signatures", signatures);
    return json;
  }

  /** A header, then a row for each system and metric. */
  public List<List<String>> rows() {
    List<List<String>> rows = new ArrayList<>(List.of(COLUMNS));
    for (SystemScores system : comparison.systems()) {
      for (Metric metric : comparison.metrics()) {
        Score score = system.under(metric);
        Interval interval = score.interval();
        Score.Difference difference = score.difference();
        rows.add(
            List.of(
                system.name(),
                metric.key(),
                Decimals.shortest(score.value()),
                interval == null ? "" : Decimals.shortest(interval.low()),
                interval == null ? "" : Decimals.shortest(interval.high()),
                comparison.lineup().runs() == 1 ? "" : Decimals.shortest(score.runDeviation()),
                difference == null ? "" : Decimals.shortest(difference.p()),
                difference == null ? "" : Decimals.shortest(difference.holmP()),
                comparison.signature(metric)));
      }
    }
    return rows;
  }

  private Map<String, Object> json(SystemScores system) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", system.name());
    put(json, "scores", system, Score::value);
    put(json, "p", system, s -> s.difference() == null ? null : s.difference().p());
    put(json, "p_holm", system, s -> s.difference() == null ? null : s.difference().holmP());
    put(
        json,
        "intervals",
        system,
        s -> s.interval() == null ? null : List.of(s.interval().low(), s.interval().high()));
    put(json, "sample_sd", system, s -> s.interval() == null ? null : s.interval().deviation());
    if (comparison.lineup().runs() > 1) {
      put(json, "run_sd", system, Score::runDeviation);
    }
    return json;
  }

  /** Adds one figure of every metric, unless the system does not have it. */
  private static void put(
      Map<String, Object> json,
      String key,
      SystemScores system,
      Function<Score, @Nullable Object> figure) {
    Map<String, Object> byMetric = new LinkedHashMap<>();
    system
        .scores()
        .forEach((metric, score) -> byMetric.compute(metric, (k, v) -> figure.apply(score)));
    if (!byMetric.isEmpty()) {
      json.put(key, byMetric);
    }
  }
}
