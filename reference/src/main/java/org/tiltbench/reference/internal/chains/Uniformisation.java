package org.tiltbench.reference.internal.chains;

import java.util.Arrays;
import java.util.function.Supplier;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.eigenvalues.StationaryLaw;
import org.tiltbench.reference.internal.finite.Histogram;
import org.tiltbench.reference.internal.numerics.Logs;
import org.tiltbench.reference.internal.numerics.Poisson;

/**
 * P(Q, T) = Σ Poisson(n) P(Q after n ticks), for a clock that ticks at the greatest escape rate.
 * Every term is positive, so the far tails keep their relative accuracy.
 */
public final class Uniformisation {
  /** Multiplications, roughly. */
  public static final double BUDGET = 6e10;

  public static final int MAX_CELLS = 25_000_000;
  private static final int MAX_TICKS = 20_000_000;

  private Uniformisation() {}

  /** Leaves out paths of total probability exp(−depth) at most. */
  public static Histogram histogram(
      JumpProcess process, Supplier<StationaryLaw> stationary, double time, double depth) {
    return histogram(process, stationary, new CurrentDistribution.Request(time, depth), BUDGET);
  }

  public static Histogram histogram(
      JumpProcess process,
      Supplier<StationaryLaw> stationary,
      CurrentDistribution.Request request,
      double budget) {
    double time = request.time();
    double depth = request.depth();
    double clock = -process.generator.smallestDiagonal() * (1 + 1.0 / 64);
    Poisson ticks = new Poisson(clock * time);
    double count = ticks.countBeyond(depth + 1);
    double costPerColumn = JointLaw.costPerColumn(process);
    if (!(count <= MAX_TICKS) || count * costPerColumn * 16 > budget) {
      throw tooCostly();
    }
    int steps = (int) count;
    StationaryLaw start = stationary.get();
    JointLaw law = new JointLaw(process, clock, start.probability());
    // The window gains at most this many columns, so no more can be dropped.
    double negligible = -depth - 1 - Math.log(1 + count * law.columnsGainedPerTick());
    long first = 0;
    double[] logP = {Logs.ZERO};
    for (int n = 0; n < steps; n++) {
      // The window widens at least as fast as diffusion, so the whole cost shows early.
      double finalWidth = law.width() * Math.sqrt(count / (n + 1)) + law.columnsGainedPerTick();
      if (finalWidth * count * costPerColumn * 2 / 3 > budget
          || finalWidth * law.cellsPerColumn() > MAX_CELLS) {
        throw tooCostly();
      }
      if (law.first() < first || law.first() + law.width() > first + logP.length) {
        int room = logP.length + law.columnsGainedPerTick();
        double[] wider = new double[logP.length + 2 * room];
        Arrays.fill(wider, Logs.ZERO);
        System.arraycopy(logP, 0, wider, room, logP.length);
        first -= room;
        logP = wider;
      }
      double logWeight = ticks.logProbability(n);
      // Ticks that are too early to matter take the share of the loss that dropped columns leave.
      if (logWeight > negligible - 2) {
        int offset = (int) (law.first() - first);
        for (int c = 0; c < law.width(); c++) {
          logP[offset + c] = Logs.add(logP[offset + c], logWeight + law.logMass(c));
        }
      }
      law.tick(negligible);
    }
    double rounding =
        count * (3 * process.generator.rounding + Logs.EPSILON * 8)
            + Logs.EPSILON * process.states()
            + ticks.rounding(steps);
    return new Histogram(first, logP, -depth, start.error() + rounding, count * Logs.EPSILON);
  }

  public static NoExactAnswerException tooCostly() {
    return new NoExactAnswerException(
        "the exact distribution is past the cost limit;"
            + " try a smaller system, a shorter time, lower rates or values nearer the mean");
  }
}
