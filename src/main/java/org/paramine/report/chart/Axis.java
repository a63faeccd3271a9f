package org.paramine.report.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.paramine.metric.Decimals;

/** A scale between round numbers, laid over the pixels from {@code start} to {@code end}. */
record Axis(long firstTick, long lastTick, double step, double start, double end) {
  private static final int MOST_STEPS = 5;

  static Axis covering(DoubleStream values, double start, double end) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    double span = range.getMax() - range.getMin();
    double least = (span > 1e-6 ? span : 1) / MOST_STEPS;
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        DoubleStream.of(1, 2, 5)
            .map(digit -> digit * power)
            .filter(candidate -> candidate >= least)
            .findFirst()
            .orElse(10 * power);
    long first = (long) Math.floor(range.getMin() / step);
    long last = Math.max(first + 1, (long) Math.ceil(range.getMax() / step));
    return new Axis(first, last, step, start, end);
  }

  List<Double> ticks() {
    return LongStream.rangeClosed(firstTick, lastTick).mapToObj(tick -> tick * step).toList();
  }

  double position(double value) {
    return start + (end - start) * (value / step - firstTick) / (lastTick - firstTick);
  }

  String label(double tick) {
    return Decimals.fixed(tick, Math.max(0, (int) Math.ceil(-Math.log10(step) - 1e-9)));
  }
}
