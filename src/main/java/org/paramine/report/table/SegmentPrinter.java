package org.paramine.report.table;

import java.io.PrintWriter;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.paramine.metric.Metric;
import org.paramine.metric.compare.Comparison;
import org.paramine.metric.compare.Score;
import org.paramine.metric.compare.ScoredSegment;

/**
 * Prints each segment's scores as they come: sacreBLEU's line for one output and one metric, else a
 * tab-separated table.
 */
public record SegmentPrinter(
    Printout printout, List<Metric> metrics, List<String> outputs, PrintWriter out)
    implements Consumer<ScoredSegment> {
  @Override
  public void accept(ScoredSegment segment) {
    if (metrics.size() == 1 && outputs.size() == 1) {
      printLine(metrics.get(0), segment);
    } else {
      printRows(segment);
    }
  }

  private void printLine(Metric metric, ScoredSegment segment) {
    double[] statistics = segment.statistics(0, 0);
    double value = metric.segmentScore(statistics);
    if (printout.bare()) {
      out.println(printout.figures().of(value, metric));
      return;
    }
    String references = String.valueOf(segment.text().references().size());
    String signature = Comparison.signature(references, metric.segmentSignature());
    var score = new Score(value, metric.details(statistics), 0, null, null);
    out.println(printout.line(metric, signature, score));
  }

  private void printRows(ScoredSegment segment) {
    if (segment.number() == 1) {
      out.println(
          "segment\tsystem\t" + String.join("\t", metrics.stream().map(Metric::key).toList()));
    }
    for (int output = 0; output < outputs.size(); output++) {
      var row = new StringJoiner("\t").add("" + segment.number()).add(outputs.get(output));
      for (int index = 0; index < metrics.size(); index++) {
        Metric metric = metrics.get(index);
        double value = metric.segmentScore(segment.statistics(index, output));
        row.add(printout.figures().of(value, metric));
      }
      out.println(row);
    }
  }
}
