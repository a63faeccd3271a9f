package org.paramine.report.chart;

import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.lang3.StringUtils;

/** Scores with their confidence intervals, a row for each system and a rule at the baseline. */
public final class IntervalPlot {
  private static final int WIDTH = 340;
  private static final int ROW_HEIGHT = 22;
  private static final int MARGIN = 16;
  private static final int LONGEST_NAME = 20;
  private static final double CHARACTER_WIDTH = 6.4;

  /** One system. */
  public record Row(String name, double score, double low, double high, String tooltip) {}

  private IntervalPlot() {}

  public static String draw(String description, List<Row> rows) {
    double bottom = rows.size() * ROW_HEIGHT + 4;
    int nameLength = rows.stream().mapToInt(row -> shortName(row).length()).max().orElseThrow();
    double left = nameLength * CHARACTER_WIDTH + MARGIN;
    Axis axis =
        Axis.covering(
            rows.stream().flatMapToDouble(row -> DoubleStream.of(row.score, row.low, row.high)),
            left,
            WIDTH - MARGIN);
    Svg svg = new Svg(WIDTH, bottom + ROW_HEIGHT, description);
    for (double tick : axis.ticks()) {
      svg.line(axis.position(tick), 0, axis.position(tick), bottom, "grid");
      svg.text(axis.position(tick), bottom + ROW_HEIGHT / 2.0, axis.label(tick), "tick");
    }
    double baseline = axis.position(rows.get(0).score());
    svg.line(baseline, 0, baseline, bottom, "rule");
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      double y = (i + 0.5) * ROW_HEIGHT + 2;
      String colour = Palette.styleOf(i);
      svg.text(left - MARGIN / 2.0, y, shortName(row), "end");
      svg.line(axis.position(row.low()), y, axis.position(row.high()), y, "series " + colour);
      svg.dot(axis.position(row.score()), y, colour, row.name() + ": " + row.tooltip());
    }
    return svg.finish();
  }

  private static String shortName(Row row) {
    return StringUtils.abbreviateMiddle(row.name(), "…", LONGEST_NAME);
  }
}
