package org.paramine.metric.compare;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which uncertainty to measure.
 *
 * @param test how each system is tested against the baseline, if at all
 * @param trials of approximate randomisation
 * @param samples of the bootstrap; 0 for no intervals
 */
public record Resampling(@Nullable PairedTest test, int trials, int samples, long seed) {
  public static final int DEFAULT_TRIALS = 10_000;
  public static final int DEFAULT_SAMPLES = 1000;
  public static final long DEFAULT_SEED = 12_345;

  /** Intervals and the default test. */
  public static Resampling standard(long seed) {
    return new Resampling(PairedTest.RANDOMIZATION, DEFAULT_TRIALS, DEFAULT_SAMPLES, seed);
  }

  Resampling withoutTest() {
    return new Resampling(null, trials, samples, seed);
  }

  List<String> signatureFields() {
    List<String> fields = new ArrayList<>();
    if (test == PairedTest.RANDOMIZATION) {
      fields.add("ar:" + trials);
    }
    if (samples > 0) {
      fields.add("bs:" + samples);
    }
    if (!fields.isEmpty()) {
      fields.add("seed:" + seed);
    }
    if (test == PairedTest.SIGN || test == PairedTest.T) {
      fields.add(test == PairedTest.SIGN ? "test:sign" : "test:t");
    }
    return fields;
  }
}
