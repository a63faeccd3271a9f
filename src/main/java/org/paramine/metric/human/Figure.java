package org.paramine.metric.human;

import org.jspecify.annotations.Nullable;

/** Statistics are undefined for some data, and JSON has no NaN. */
final class Figure {
  private Figure() {}

  static @Nullable Double orNull(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
