package org.tiltbench.reference.internal.mrsos;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tiltbench.reference.internal.core.NoExactAnswerException;

/** The model, with E = −coupling·Σ s s′ − mu·N, and which of its laws are within reach. */
public record Growth(int width, double coupling, double mu) {
  private static final double MAX_CONFIGURATIONS = 6e6;
  private static final int MAX_COUPLED_ATTEMPTS = 22;
  private static final int MAX_FREE_ATTEMPTS = 1000;
  private static final int MAX_WIDTH = 14;
  private static final double MAX_SURFACES = 4e5;
  private static final double MAX_MOVES = 5e8;

  /** ln P(N spins, of which u point up) at [N][u], after the sweeps. */
  public double[][] logLaw(int sweeps) {
    if (!reaches(sweeps)) {
      throw new NoExactAnswerException(
          "mrsos is enumerated only when narrow and short: " + reach());
    }
    return coupling == 0
        ? FreeSpins.logLaw(this, sweeps * width)
        : CoupledSpins.logLaw(this, sweeps * width);
  }

  /** Metropolis's rule for a change of energy. */
  static double acceptance(double energy) {
    return Math.exp(-Math.max(0, energy));
  }

  /** 1 − acceptance, without cancellation. */
  static double rejection(double energy) {
    return -Math.expm1(-Math.max(0, energy));
  }

  private boolean reaches(int sweeps) {
    if (width > MAX_WIDTH
        || sweeps > (coupling == 0 ? MAX_FREE_ATTEMPTS : MAX_COUPLED_ATTEMPTS) / width) {
      return false;
    }
    int attempts = sweeps * width;
    double[] counts = Surface.census(width, attempts);
    if (coupling != 0) {
      return IntStream.rangeClosed(0, attempts).mapToDouble(n -> Math.scalb(counts[n], n)).sum()
          <= MAX_CONFIGURATIONS;
    }
    double surfaces = Arrays.stream(counts).sum();
    return surfaces <= MAX_SURFACES && surfaces * attempts * width <= MAX_MOVES;
  }

  private String reach() {
    int most = 0;
    for (int stride = 512; stride > 0; stride /= 2) {
      most += reaches(most + stride) ? stride : 0;
    }
    return most > 0
        ? "at width " + width + " the time can be at most " + most
        : "width " + width + " is too wide; try width 3 with time 6, or width 4 with time 4";
  }
}
