package org.tiltbench.samplers.chaos.internal;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.chaos.ChaosSettings;
import org.tiltbench.samplers.chaos.Orbit;
import org.tiltbench.samplers.windows.internal.Autocorrelation;
import org.tiltbench.samplers.windows.internal.ChainEnsemble;
import org.tiltbench.samplers.windows.internal.Ensemble;
import org.tiltbench.samplers.windows.internal.Window;

/** Tapias, Sanders and Altmann's chain in one window. Equation numbers are theirs. */
final class ChaosChain extends ChainEnsemble {
  /**
   * What all windows share.
   *
   * @param threshold the r* whose indicator κ is measured on, or NaN to measure it on r
   */
  record Plan(ChaosRun run, double time, Transport transport, double threshold) {}

  /** In elementary moves, beside those of the orbit. */
  private static final int PROPOSAL_COST = 8;

  private static final double WANTED_ACCEPTANCE = 0.35;

  private final Plan plan;
  private final Window window;
  private final ChaosSettings.Proposal proposal;
  private final ChaosSettings.Shape shape;

  private final UniformRandomProvider random;
  private final ContinuousSampler normal;
  private final ContinuousSampler exponential;
  private final MoveCounts counts = new MoveCounts();
  private final long stepCost;
  private ShiftTimes shiftTimes;
  private double logWidth;
  private long lessons;
  private Orbit orbit;
  private Orbit trial;
  private double displacement;
  private double trialDisplacement;
  private long moves;

  private ChaosChain(Plan plan, Window window, Orbit start, Seed seed) {
    this.plan = plan;
    this.window = window;
    // With no tilt every proposal is accepted, so independent ones are best.
    proposal =
        window.lambda() == 0 ? ChaosSettings.Proposal.UNIFORM : plan.run().settings().proposal();
    shape = plan.run().settings().shape();
    shiftTimes = new ShiftTimes(plan.time(), shape.shiftWidth().orElse(1));
    random = seed.stream();
    normal = ZigguratSampler.NormalizedGaussian.of(random);
    exponential = ZigguratSampler.Exponential.of(random);
    orbit = plan.run().system().orbit(plan.time());
    trial = plan.run().system().orbit(plan.time());
    orbit.copy(start);
    displacement = orbit.displacement();
    stepCost = Math.round(orbit.cost()) + PROPOSAL_COST;
  }

  static ChaosChain natural(Plan plan, Orbit room, Seed seed) {
    room.draw(seed.child("start").stream());
    return new ChaosChain(plan, Window.NATURAL, room, seed);
  }

  @Override
  public Ensemble neighbour(Window other, Seed seed) {
    return new ChaosChain(plan, other, orbit, seed);
  }

  @Override
  protected void step(boolean burningIn) {
    ChaosSettings.Proposal kind =
        proposal != ChaosSettings.Proposal.MIXED
            ? proposal
            : random.nextBoolean() ? ChaosSettings.Proposal.LOCAL : ChaosSettings.Proposal.SHIFT;
    trialDisplacement = displacement;
    double logRatio =
        switch (kind) {
          case LOCAL -> local();
          case SHIFT -> shift();
          case UNIFORM, MIXED -> uniform();
        };
    double change = trialDisplacement - displacement;
    boolean accepted = exponential.sample() > -(logRatio + window.lambda() * change);
    if (accepted) {
      Orbit old = orbit;
      orbit = trial;
      trial = old;
      displacement = trialDisplacement;
    }
    if (!burningIn) {
      counts.record(kind, accepted, change);
    } else if (kind == ChaosSettings.Proposal.SHIFT && shape.shiftWidth().isEmpty()) {
      widen(accepted);
    }
    moves += stepCost;
  }

  /**
   * A Robbins–Monro step. The width goes by factors of √2, so it stays exactly 1 where that is
   * enough.
   */
  private void widen(boolean accepted) {
    logWidth += ((accepted ? 1 : 0) - WANTED_ACCEPTANCE) / Math.sqrt(100.0 + lessons++);
    logWidth = Math.max(0, Math.min(Math.log(plan.time()), logWidth));
    shiftTimes =
        new ShiftTimes(plan.time(), Math.pow(2, Math.floor(2 * logWidth / Math.log(2)) / 2));
  }

  /** Each proposal sets the trial and its displacement, and gives ln of its Hastings ratio. */
  private double uniform() {
    trial.draw(random);
    trialDisplacement = trial.displacement();
    return 0;
  }

  /** Eqs. 20 and 21. The width σ depends on the state, so the ratio is not one. */
  private double local() {
    double lyapunov = plan.transport().lyapunov();
    double lag = lag(displacement);
    double score = Math.abs(normal.sample());
    trial.copy(orbit);
    if (!trial.nudge(score * shape.scale() * Math.exp(-lyapunov * (plan.time() - lag)), random)) {
      return Double.NEGATIVE_INFINITY;
    }
    trialDisplacement = trial.displacement();
    double logNarrowing = lyapunov * (lag - lag(trialDisplacement));
    double back = score * Math.exp(logNarrowing);
    return plan.run().localRatio().applyAsDouble(logNarrowing + (score * score - back * back) / 2);
  }

  /** Eq. 22. The reverse draws the same duration, in the other direction. */
  private double shift() {
    double lag = lag(displacement);
    double duration = shiftTimes.draw(lag, random, normal);
    double whole = plan.run().system().discreteClock() ? Math.ceil(duration) : duration;
    trial.copy(orbit);
    double logFactor = trial.shift(random.nextBoolean() ? whole : -whole, random);
    trialDisplacement = trial.displacement();
    return logFactor + shiftTimes.logRatio(duration, lag(trialDisplacement), lag);
  }

  /** t − t*, by eq. B10. Eq. 23 prints a floor where that has the absolute value. */
  private double lag(double r) {
    double spreading = 2 * plan.transport().diffusion() - r * r / plan.time();
    return Math.min(
        plan.time() * (1 - shape.leastCorrelation()),
        (1 - shape.ratio()) / Math.abs(window.lambda() * spreading));
  }

  @Override
  protected void describe(double[] values, long stride, Diagnostics.Builder diagnostics) {
    double[] watched =
        Double.isNaN(plan.threshold())
            ? values
            : Arrays.stream(values).map(r -> r > plan.threshold() ? 1 : 0).toArray();
    counts.describe(diagnostics);
    List<double[]> trace = orbit.trace();
    diagnostics
        .doubtIf(
            proposal == ChaosSettings.Proposal.SHIFT && !plan.run().system().discreteClock(),
            "shifts alone never leave one orbit of a flow, and understate their error: use proposal=mixed")
        .value("shift_width", shiftTimes.width())
        .value("kappa", 2 * Autocorrelation.of(watched).time() * stride)
        .value("largest_r", StatUtils.max(values))
        .series("orbit_across", trace.stream().mapToDouble(point -> point[0]).toArray())
        .series("orbit_up", trace.stream().mapToDouble(point -> point[1]).toArray());
  }

  @Override
  protected Window window() {
    return window;
  }

  @Override
  protected double current() {
    return displacement;
  }

  @Override
  protected long moves() {
    return moves;
  }
}
