package org.paramine.metric;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Prints numbers alike in every locale. */
public final class Decimals {
  private Decimals() {}

  /** Rounds the exact binary value, as C and Python do; {@code String.format} rounds twice. */
  public static String fixed(double value, int decimals) {
    return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
  }

  /** Without trailing zeros: 2 and 0.85. */
  public static String shortest(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
