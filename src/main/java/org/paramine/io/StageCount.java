package org.paramine.io;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** What one stage kept and what it lost, by reason. The unit is a plural, such as "pages". */
public record StageCount(String stage, String unit, long kept, Map<String, Long> lost) {
  public StageCount {
    lost = Collections.unmodifiableMap(new TreeMap<>(lost));
  }

  public long totalLost() {
    return lost.values().stream().mapToLong(Long::longValue).sum();
  }
}
