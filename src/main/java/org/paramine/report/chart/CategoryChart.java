package org.paramine.report.chart;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.paramine.metric.Decimals;

/** Values over labelled categories, as a line for each series or as bars. */
public record CategoryChart(String xTitle, String yTitle, List<String> categories) {
  private static final int WIDTH = 520;
  private static final int HEIGHT = 280;
  private static final int LEFT = 46;
  private static final int TOP = 28;
  private static final int BOTTOM = HEIGHT - 44;

  /** A value for each category. */
  public record Series(String name, List<Double> values) {}

  public String lines(List<Series> allSeries, int decimals) {
    Axis axis =
        Axis.covering(
            allSeries.stream().flatMap(series -> series.values().stream()).mapToDouble(v -> v),
            BOTTOM,
            TOP);
    Svg svg = frame(axis);
    for (int index = 0; index < allSeries.size(); index++) {
      Series series = allSeries.get(index);
      String colour = Palette.styleOf(index);
      for (int i = 0; i < categories.size(); i++) {
        double y = axis.position(series.values().get(i));
        if (i + 1 < categories.size()) {
          double nextY = axis.position(series.values().get(i + 1));
          svg.line(centre(i), y, centre(i + 1), nextY, "series " + colour);
        }
        String value = Decimals.fixed(series.values().get(i), decimals);
        svg.dot(centre(i), y, colour, series.name() + ", " + categories.get(i) + ": " + value);
      }
    }
    return svg.finish();
  }

  public String bars(List<Long> counts) {
    // An axis that reaches 5 has whole numbers for ticks.
    DoubleStream values = counts.stream().mapToDouble(count -> count);
    Axis axis = Axis.covering(DoubleStream.concat(DoubleStream.of(0, 5), values), BOTTOM, TOP);
    Svg svg = frame(axis);
    double width = 0.8 * (WIDTH - LEFT) / categories.size();
    for (int i = 0; i < counts.size(); i++) {
      double y = axis.position(counts.get(i).doubleValue());
      svg.bar(centre(i) - width / 2, y, width, BOTTOM - y);
      svg.text(centre(i), y - 9, String.format(Locale.ROOT, "%,d", counts.get(i)), "");
    }
    return svg.finish();
  }

  private Svg frame(Axis axis) {
    Svg svg = new Svg(WIDTH, HEIGHT, yTitle + " by " + xTitle);
    for (double tick : axis.ticks()) {
      svg.line(LEFT, axis.position(tick), WIDTH, axis.position(tick), "grid");
      svg.text(LEFT - 6, axis.position(tick), axis.label(tick), "tick end");
    }
    for (int i = 0; i < categories.size(); i++) {
      svg.text(centre(i), BOTTOM + 14, categories.get(i), "tick");
    }
    svg.text(0, 8, yTitle, "start");
    svg.text((LEFT + WIDTH) / 2.0, HEIGHT - 9, xTitle, "");
    return svg;
  }

  private double centre(int category) {
    return LEFT + (WIDTH - LEFT) * (category + 0.5) / categories.size();
  }
}
