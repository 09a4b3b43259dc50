package org.tiltbench.samplers.brownian;

/** A sine good to 1e-11, at a fraction of the cost of {@link Math#sin}. */
final class Sine {

  private Sine() {}

  /** sin 2πx. The polynomial interpolates sin(2πy)/y at Chebyshev's points of y² in [0, ¼]. */
  static double ofTurns(double x) {
    double y = x - Math.rint(x);
    double s = y * y;
    double s2 = s * s;
    double low =
        (6.283185307179271 - s * 41.341702240195545)
            + s2 * (81.60524925427683 - s * 76.70585885664477);
    double high =
        (42.058675462476394 - s * 15.0944282371194)
            + s2 * (3.818489262609286 - s * 0.7122749595796893 + s2 * 0.09149618791212319);
    return y * (low + s2 * s2 * high);
  }

  /**
   * The same of the first {@code count} numbers, in a loop small enough for the compiler to
   * vectorise.
   */
  static void ofTurns(double[] x, double[] sines, int count) {
    for (int i = 0; i < count; i++) {
      sines[i] = ofTurns(x[i]);
    }
  }
}
