package org.tiltbench.samplers.cloning.internal;

import org.tiltbench.samplers.markov.Increments;
import org.tiltbench.samplers.windows.internal.Window;

/**
 * Each walker's Q along its ancestral path, and a window's spring on it, by the telescoping of Ray,
 * Chan and Limmer's eq. 49.
 *
 * <p>Only the last potential counts, so the earlier ones are free. The paper pulls to the final
 * centre from the first step, which kills most families. Here the centre moves there at an even
 * pace, and the spring stiffens in step.
 */
public final class Tether {
  private final Window window;
  private final long steps;
  private double[] earlier;
  private double[] totals;
  private long step;

  public Tether(Window window, CloningPlan plan) {
    this.window = window;
    steps = plan.steps();
    earlier = new double[plan.walkers()];
    totals = new double[plan.walkers()];
  }

  boolean slack() {
    return window.spring() == 0;
  }

  void nextStep() {
    double[] spare = earlier;
    earlier = totals;
    totals = spare;
    step++;
  }

  /** Adds the step's ΔQ to each walker's total, and its fall in potential to its log weight. */
  void pull(int[] parents, int from, int to, Increments increments) {
    double before = (step - 1.0) / steps;
    double now = (double) step / steps;
    for (int i = from; i < to; i++) {
      double inherited = earlier[parents[i]];
      totals[i] = inherited + increments.current()[i];
      increments.logLikelihoodRatio()[i] +=
          potential(inherited, before) - potential(totals[i], now);
    }
  }

  private double potential(double q, double progress) {
    double stretch = q - progress * window.centre();
    return progress * window.spring() * stretch * stretch;
  }

  /** A walker's Q after the last step, before the selection. */
  public double total(int walker) {
    return totals[walker];
  }
}
