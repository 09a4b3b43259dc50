package org.tiltbench.samplers.internal;

import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Model;

/** Reasons for distrust that several algorithms raise. */
public final class Doubts {

  public static final String INEXACT_START =
      "the system relaxes too slowly for an exact stationary start, so paths start from a guess";

  public static final String TOO_SHORT =
      "the run is too short for the system to relax: raise duration or work, or ask for a finite time";

  public static final String UNEXPLORED =
      "the most extreme Q seen holds much of the weight, so rarer ones are missing: use a stronger method or more work";

  public static final String DIVERGENT =
      "E[exp(lambda Q)] may be infinite at this lambda, which no sample can show: use a smaller one";

  public static final String LONG_STEP =
      "the time step is too long here for its error to be known: use a smaller step";

  public static final String HEAVY_TAILS =
      "the weights may have no variance at this lambda, so the error bar says little: use guided-cloning or biased";

  public static final String DRIFTING = "the growth rate still drifts: raise duration";

  private Doubts() {}

  /** Adds what the system itself knows against an estimate at this tilt; zero for a probability. */
  public static Diagnostics.Builder ofTilt(
      Model system, double lambda, Diagnostics.Builder diagnostics) {
    system.caveat(lambda).ifPresent(reason -> diagnostics.doubtIf(true, reason));
    return diagnostics.doubtIf(system.mayDiverge(lambda), DIVERGENT);
  }

  /**
   * Whether what is left of the start may exceed the error bar of the growth over a second half.
   * The growth changed by {@code change} from the first half, and each later half would take the
   * same share of what remains.
   */
  public static boolean unrelaxed(double change, double halfInRelaxations, double stderr) {
    return !((Math.abs(change) + stderr) / Math.expm1(halfInRelaxations) <= stderr + 1e-13);
  }
}
