package org.paramine.metric;

/** Arithmetic on vectors of statistics. */
public final class Vectors {
  private Vectors() {}

  public static void add(double[] sum, double[] addend) {
    add(sum, addend, 1);
  }

  public static void add(double[] sum, double[] addend, double times) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += times * addend[i];
    }
  }
}
