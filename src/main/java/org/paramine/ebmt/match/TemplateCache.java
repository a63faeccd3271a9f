package org.paramine.ebmt.match;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Remembers answers until it is full, and then starts again. Thread-safe. */
final class TemplateCache<T> {
  private final Map<Template, T> known = new ConcurrentHashMap<>();
  private final int limit;

  TemplateCache(int limit) {
    this.limit = limit;
  }

  /** {@code compute} may use this cache too. */
  T get(Template template, Function<Template, T> compute) {
    T value = known.get(template);
    if (value == null) {
      value = compute.apply(template);
      if (known.size() >= limit) {
        known.clear();
      }
      known.put(template, value);
    }
    return value;
  }
}
