package org.paramine.metric.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.paramine.io.Version;
import org.paramine.metric.Metric;

/**
 * All systems under all metrics, the baseline first.
 *
 * @param references how many each segment has, or {@code var} if that varies
 * @param blockSize how many neighbouring segments were resampled as one
 */
public record Comparison(
    List<Metric> metrics,
    Lineup lineup,
    List<SystemScores> systems,
    long segments,
    String references,
    long blockSize,
    Resampling resampling) {

  private static final String VERSION = "version:paramine-" + Version.current();

  /** Everything that a reader needs to reproduce a score. */
  public String signature(Metric metric) {
    List<String> fields = new ArrayList<>();
    if (lineup.runs() > 1) {
      fields.add("runs:" + lineup.runs());
    }
    List<String> resampled = resampling.signatureFields();
    fields.addAll(resampled);
    if (blockSize > 1 && !resampled.isEmpty()) {
      fields.add("block:" + blockSize);
    }
    fields.add(metric.signature());
    return signature(references, String.join("|", fields));
  }

  public static String signature(String references, String settings) {
    return "nrefs:" + references + "|" + settings + "|" + VERSION;
  }

  /** Whether more than one system was tested, so that Holm's adjustment changes something. */
  public boolean isAdjusted() {
    return resampling.test() != null && systems.size() > 2;
  }

  /** Whether there are other systems, and none beats this score. */
  public boolean isBest(Score score, Metric metric) {
    Score best = systems.get(ranking(metric).get(0)).under(metric);
    return systems.size() > 1 && score.value() == best.value();
  }

  /** The systems' places in the lineup, the best first. */
  public List<Integer> ranking(Metric metric) {
    int sign = metric.higherIsBetter() ? -1 : 1;
    return IntStream.range(0, systems.size())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> sign * systems.get(i).under(metric).value()))
        .toList();
  }
}
