package org.paramine.metric.compare;

import java.util.List;

/** A system's translations of a test set, once for each of its tuning runs. */
public record SystemOutput(String name, List<List<String>> runs) {
  public static SystemOutput of(String name, List<String> translations) {
    return new SystemOutput(name, List.of(translations));
  }
}
