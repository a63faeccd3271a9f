package org.paramine.smt.system;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paramine.io.Progress;
import org.paramine.metric.Metrics;
import org.paramine.smt.model.FeatureLayout;
import org.paramine.smt.model.NbestFormat;
import org.paramine.smt.model.Weights;
import org.paramine.smt.tune.DevSet;
import org.paramine.smt.tune.Tuner;
import org.paramine.smt.tune.TuningSettings;
import org.paramine.smt.tune.TuningSummary;
import org.paramine.text.Language;

/** Fits weights to files of n-best lists, without a decoder. */
public final class ListTuner {
  private ListTuner() {}

  /**
   * Takes lists and references as tokens.
   *
   * @param references whole reference texts of equal length
   * @param start a file of weights to start from; without it, all are 1
   */
  public static TuningSummary tune(
      List<Path> files,
      List<List<String>> references,
      Language language,
      @Nullable Path start,
      TuningSettings settings,
      Progress progress)
      throws IOException {
    NbestFormat.Lists lists = NbestFormat.read(files, references.get(0).size(), progress);
    UsableLines usable =
        UsableLines.of(references, line -> !lists.segments().get(line).isEmpty(), progress);
    DevSet dev =
        new DevSet(
            Metrics.namedForTokens(settings.metric(), language),
            settings.ignoreCase(),
            usable.references());
    Weights weights = start == null ? ones(lists.layout()) : Weights.read(start, lists.layout());
    return Tuner.fit(usable.select(lists.segments()), dev, weights, settings);
  }

  private static Weights ones(FeatureLayout layout) {
    double[] values = new double[layout.size()];
    Arrays.fill(values, 1);
    return new Weights(layout, values);
  }
}
