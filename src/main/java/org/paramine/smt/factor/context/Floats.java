package org.paramine.smt.factor.context;

/** Arithmetic on vectors, in loops simple enough for the compiler to vectorise. */
final class Floats {
  private Floats() {}

  static void add(float[] sum, float[] more) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += more[i];
    }
  }

  static void addScaled(float[] sum, float scale, float[] more) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += scale * more[i];
    }
  }

  static void addProduct(float[] sum, float[] first, float[] second) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += first[i] * second[i];
    }
  }

  /** Sets what is negative to zero. */
  static void rectify(float[] vector) {
    for (int i = 0; i < vector.length; i++) {
      vector[i] = (vector[i] + Math.abs(vector[i])) * 0.5f;
    }
  }

  /** The length must be a multiple of four: that many sums run side by side. */
  static float dot(float[] first, float[] second) {
    float a = 0;
    float b = 0;
    float c = 0;
    float d = 0;
    for (int i = 0; i < first.length; i += 4) {
      a += first[i] * second[i];
      b += first[i + 1] * second[i + 1];
      c += first[i + 2] * second[i + 2];
      d += first[i + 3] * second[i + 3];
    }
    return a + b + c + d;
  }
}
