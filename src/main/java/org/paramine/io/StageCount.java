package org.paramine.io;

import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/** What one stage kept and what it lost, by reason. The unit is a plural, such as "pages". */
public record StageCount(String stage, String unit, long kept, Map<String, Long> lost) {
  public StageCount {
    lost = Collections.unmodifiableMap(new TreeMap<>(lost));
  }

  /** One line, such as "Extract: 1,200 pages (not kept: 3 empty; 1 too large)". */
  public String summary() {
    var losses = new StringJoiner("; ", " (not kept: ", ")").setEmptyValue("");
    lost.forEach(
        (reason, count) -> losses.add(String.format(Locale.ROOT, "%,d %s", count, reason)));
    return String.format(Locale.ROOT, "%s: %,d %s%s", stage, kept, unit, losses);
  }

  public long totalLost() {
    return lost.values().stream().mapToLong(Long::longValue).sum();
  }
}
