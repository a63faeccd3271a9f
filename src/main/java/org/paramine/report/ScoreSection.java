package org.paramine.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paramine.metric.Metric;
import org.paramine.metric.compare.Comparison;
import org.paramine.metric.compare.Score;
import org.paramine.metric.compare.SystemScores;
import org.paramine.metric.significance.Interval;
import org.paramine.report.chart.IntervalPlot;
import org.paramine.report.chart.Palette;
import org.paramine.report.table.Figures;
import org.paramine.report.table.ScoreTable;

/** What a page shows of the scores: the finding in words, the table and the intervals. */
record ScoreSection(String finding, List<Column> columns, List<Row> rows, List<String> notes) {
  record Column(String name, String direction, String signature, String plot) {}

  record Row(String name, String colour, boolean baseline, List<Cell> cells) {}

  record Cell(
      String score,
      String margin,
      String runDeviation,
      String details,
      boolean best,
      @Nullable Change change) {}

  /** A tested difference; the verdict is better, worse or unclear. */
  record Change(String amount, String p, String holmP, boolean significant, String verdict) {
    static Change of(Score.Difference difference, Metric metric, Figures figures) {
      return new Change(
          figures.signed(difference.amount(), metric),
          Figures.p(difference.p()),
          Figures.p(difference.holmP()),
          difference.isSignificant(),
          verdictOn(difference));
    }
  }

  static ScoreSection of(ScoreTable table) {
    Comparison comparison = table.comparison();
    List<Row> rows = new ArrayList<>();
    for (SystemScores system : comparison.systems()) {
      int index = rows.size();
      rows.add(
          new Row(
              table.names().get(index),
              Palette.styleOf(index),
              index == 0 && comparison.systems().size() > 1,
              comparison.metrics().stream().map(metric -> cell(table, system, metric)).toList()));
    }
    List<Column> columns =
        comparison.metrics().stream().map(metric -> column(table, metric)).toList();
    return new ScoreSection(finding(table), columns, rows, table.notes());
  }

  private static Column column(ScoreTable table, Metric metric) {
    List<IntervalPlot.Row> rows = new ArrayList<>();
    for (SystemScores system : table.comparison().systems()) {
      Score score = system.under(metric);
      Interval interval = score.interval();
      double low = interval == null ? score.value() : interval.low();
      double high = interval == null ? score.value() : interval.high();
      Figures figures = table.figures();
      String tooltip =
          "%s (%s to %s)"
              .formatted(
                  figures.of(score.value(), metric),
                  figures.of(low, metric),
                  figures.of(high, metric));
      rows.add(
          new IntervalPlot.Row(table.names().get(rows.size()), score.value(), low, high, tooltip));
    }
    return new Column(
        metric.name(),
        metric.higherIsBetter() ? "higher is better" : "lower is better",
        table.comparison().signature(metric),
        IntervalPlot.draw(metric.name() + " with 95% confidence intervals", rows));
  }

  private static Cell cell(ScoreTable table, SystemScores system, Metric metric) {
    Comparison comparison = table.comparison();
    Figures figures = table.figures();
    Score score = system.under(metric);
    Score.Difference difference = score.difference();
    return new Cell(
        figures.of(score.value(), metric),
        score.interval() == null ? "" : figures.of(score.interval().halfWidth(), metric),
        comparison.lineup().runs() == 1 ? "" : figures.of(score.runDeviation(), metric),
        score.details(),
        comparison.isBest(score, metric),
        difference == null ? null : Change.of(difference, metric, figures));
  }

  private static String verdictOn(Score.@Nullable Difference difference) {
    if (difference == null || !difference.isSignificant()) {
      return "unclear";
    }
    return difference.better() ? "better" : "worse";
  }

  /** What the first metric says, in a sentence or two. */
  private static String finding(ScoreTable table) {
    Comparison comparison = table.comparison();
    Metric metric = comparison.metrics().get(0);
    int best = comparison.ranking(metric).get(0);
    String name = table.names().get(best);
    String score = table.figures().of(comparison.systems().get(best).under(metric).value(), metric);
    if (comparison.systems().size() == 1) {
      return "%s scores %s %s.".formatted(name, score, metric.name());
    }
    String baseline = table.names().get(0);
    return "Best %s: %s, with %s.".formatted(metric.name(), name, score)
        + listed(table, "better", "Significantly better than " + baseline)
        + listed(table, "worse", "Significantly worse than " + baseline)
        + listed(table, "unclear", "Not significantly different from " + baseline);
  }

  /** A sentence that names the systems with this verdict, if there are any. */
  private static String listed(ScoreTable table, String verdict, String opening) {
    List<SystemScores> systems = table.comparison().systems();
    Metric metric = table.comparison().metrics().get(0);
    List<String> names =
        IntStream.range(1, systems.size())
            .filter(i -> verdictOn(systems.get(i).under(metric).difference()).equals(verdict))
            .mapToObj(table.names()::get)
            .toList();
    return names.isEmpty() ? "" : " " + opening + ": " + String.join(", ", names) + ".";
  }
}
