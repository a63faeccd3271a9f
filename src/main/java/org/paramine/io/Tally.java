package org.paramine.io;

import java.util.HashMap;
import java.util.Map;

/** Counts towards a {@link StageCount}. Thread-safe. */
public final class Tally {
  private final String stage;
  private final String unit;
  private final Map<String, Long> lost = new HashMap<>();
  private long kept;

  public Tally(String stage, String unit) {
    this.stage = stage;
    this.unit = unit;
  }

  public void keep() {
    keep(1);
  }

  public synchronized void keep(long count) {
    kept += count;
  }

  public void lose(String reason) {
    lose(reason, 1);
  }

  public synchronized void lose(String reason, long count) {
    if (count > 0) {
      lost.merge(reason, count, Long::sum);
    }
  }

  public synchronized StageCount count() {
    return new StageCount(stage, unit, kept, lost);
  }
}
