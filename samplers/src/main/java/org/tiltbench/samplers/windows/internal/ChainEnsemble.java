package org.tiltbench.samplers.windows.internal;

import java.util.stream.DoubleStream;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Workers;

/** A window sampled by a Markov chain: burn-in, which may tune it, and then a run that does not. */
public abstract class ChainEnsemble implements Ensemble {
  protected static final double BURN_IN_SHARE = 0.1;

  private static final int FEWEST_STEPS = 2 * Samples.BLOCKS;
  private static final int MOST_BURN_IN_STEPS = 1 << 17;

  /** Values kept in each τ_c. More would add cost to MBAR, and no information. */
  private static final double VALUES_IN_TAU = 8;

  private long charged;
  private double movesInStep = 1;
  private double burnInTau = 1;

  protected abstract Window window();

  /**
   * One proposal and its decision. Those of burn-in may tune the chain, and the others are counted.
   */
  protected abstract void step(boolean burningIn);

  /** The Q of the present state. */
  protected abstract double current();

  /** Elementary moves so far. */
  protected abstract long moves();

  /** Adds what was counted in a run, which kept one value in every {@code stride} steps. */
  protected abstract void describe(double[] values, long stride, Diagnostics.Builder diagnostics);

  /** As burn-in measured it. */
  protected final double movesInStep() {
    return movesInStep;
  }

  /** The steps between two values that are worth keeping. */
  protected final double usefulStride() {
    return Math.max(1, burnInTau / VALUES_IN_TAU);
  }

  @Override
  public final Glimpse explore(double work, Workers workers) {
    double[] values = burnIn(work);
    return Glimpse.of(values, movesInStep * burnInTau, charge());
  }

  @Override
  public final Harvest sample(double work, int mostValues, Workers workers) {
    burnIn(BURN_IN_SHARE * work);
    // The length is fixed here: stopping when the work is spent would favour cheap states.
    double steps =
        Math.max(
            FEWEST_STEPS,
            Math.min((1 - BURN_IN_SHARE) * work / movesInStep, 4 * burnInTau * mostValues));
    long stride = (long) Math.max(usefulStride(), Math.ceil(steps / mostValues));
    double[] values = new double[Samples.BLOCKS * (int) Math.ceil(steps / stride / Samples.BLOCKS)];
    for (int i = 0; i < values.length; i++) {
      for (long step = 0; step < stride; step++) {
        step(false);
      }
      values[i] = current();
    }
    Autocorrelation correlation = Autocorrelation.of(values);
    return new Harvest(
        Samples.ofChain(window(), values, correlation),
        diagnose(values, stride, correlation).build(),
        charge());
  }

  protected final Diagnostics.Builder diagnose(
      double[] values, long stride, Autocorrelation correlation) {
    // Thinned to less than a value in τ_c, the run can no longer resolve it.
    double tau = stride > burnInTau ? burnInTau : stride * correlation.time();
    Diagnostics.Builder diagnostics = correlation.doubt(Diagnostics.builder().value("tau_c", tau));
    describe(values, stride, diagnostics);
    return diagnostics;
  }

  /** Gives the values of its second half. */
  protected final double[] burnIn(double work) {
    DoubleStream.Builder series = DoubleStream.builder();
    long before = moves();
    int steps = 0;
    for (;
        steps < FEWEST_STEPS || (moves() - before < work && steps < MOST_BURN_IN_STEPS);
        steps++) {
      step(true);
      series.add(current());
    }
    movesInStep = (double) (moves() - before) / steps;
    double[] values = series.build().skip(steps / 2).toArray();
    burnInTau = Autocorrelation.of(values).time();
    return values;
  }

  /** The elementary moves since this was last called. */
  protected final long charge() {
    long before = charged;
    charged = moves();
    return charged - before;
  }
}
