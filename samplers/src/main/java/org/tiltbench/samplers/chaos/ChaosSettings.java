package org.tiltbench.samplers.chaos;

import java.util.OptionalDouble;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.internal.Require;

/**
 * The settings of {@link ChaosSampling}. The defaults are those of Tapias, Sanders and Altmann.
 *
 * @param diffusion D, or empty to estimate it
 * @param lyapunov the Lyapunov exponent, or empty to estimate it
 * @param tilt the λ of the last window, or empty to climb as far as the question needs
 * @param logZ ln Z at that tilt, which then needs no other window
 */
public record ChaosSettings(
    Proposal proposal,
    Shape shape,
    OptionalDouble diffusion,
    OptionalDouble lyapunov,
    OptionalDouble tilt,
    OptionalDouble logZ) {
  /** Their eqs. 18, 20, 22 and 24. */
  public enum Proposal {
    UNIFORM,
    LOCAL,
    SHIFT,
    MIXED
  }

  /**
   * The constants of the proposals.
   *
   * @param ratio the a of eq. 23, the wanted mean ratio of the weights
   * @param leastCorrelation t_min over the time
   * @param scale the Δ of eq. 21
   * @param shiftWidth the standard deviation of a shift's duration, before it is truncated. If
   *     empty it is the paper's 1, or more in a window that accepts over 35% of its shifts.
   */
  public record Shape(
      double ratio, double leastCorrelation, double scale, OptionalDouble shiftWidth) {
    public static final Shape PAPER = new Shape(0.5, 0.9, 1, OptionalDouble.empty());

    public Shape {
      Require.probability("a", ratio);
      Require.within("t-min", leastCorrelation, 0, 1);
      Require.within("delta", scale, 1e-6, 1e6);
      shiftWidth.ifPresent(width -> Require.within("shift-width", width, 1e-3, 1e6));
    }
  }

  public ChaosSettings {
    diffusion.ifPresent(value -> Require.within("diffusion", value, 1e-9, 1e9));
    lyapunov.ifPresent(value -> Require.within("lyapunov", value, 0, 1e3));
    tilt.ifPresent(
        value -> Require.within("tilt", value, -Require.LARGEST_TILT, Require.LARGEST_TILT));
    if (logZ.isPresent() && tilt.isEmpty()) {
      throw new BadInputException("log-z needs the tilt that it belongs to");
    }
  }

  public static ChaosSettings of(Proposal proposal) {
    OptionalDouble open = OptionalDouble.empty();
    return new ChaosSettings(proposal, Shape.PAPER, open, open, open, open);
  }
}
