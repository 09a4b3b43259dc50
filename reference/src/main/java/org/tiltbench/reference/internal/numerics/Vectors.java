package org.tiltbench.reference.internal.numerics;

/** The two inner loops of dense linear algebra, in shapes that the JIT compiles well. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] x, double[] y) {
    // Four sums, because the compiler may not reorder one.
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = 0;
    for (; i + 3 < x.length; i += 4) {
      a += x[i] * y[i];
      b += x[i + 1] * y[i + 1];
      c += x[i + 2] * y[i + 2];
      d += x[i + 3] * y[i + 3];
    }
    for (; i < x.length; i++) {
      a += x[i] * y[i];
    }
    return (a + b) + (c + d);
  }

  /** y += factor · x on the first {@code length} entries. */
  public static void addScaled(double factor, double[] x, double[] y, int length) {
    for (int i = 0; i < length; i++) {
      y[i] += factor * x[i];
    }
  }
}
