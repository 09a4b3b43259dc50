package org.tiltbench.samplers.importance;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.internal.Doubts;
import org.tiltbench.samplers.internal.Finding;
import org.tiltbench.samplers.internal.Frontier;
import org.tiltbench.samplers.internal.Mean;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.internal.WeightSum;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.internal.Relaxation;

/** ψ_T and ψ from E[exp(λQ)], averaged over independent batches of one dynamics. */
record Moments(
    MarkovSystem system, Dynamics dynamics, double lambda, boolean steered, RunSizes sizes) {
  private static final double SHORTEST_DURATION = 0.25;

  /** Log weights that vary more than this leave under 5% of the runs effective. */
  private static final double LARGEST_VARIANCE = 3;

  private record Batch(List<WeightSum> legs, Frontier frontier, long moves) {}

  Finding finiteTime(double time, long pilotMoves, Run run) {
    Diagnostics.Builder diagnostics =
        Diagnostics.builder().doubtIf(!system.startsExactly(), Doubts.INEXACT_START);
    Paths paths = new Paths(system, dynamics, time);
    long runs = runsPerBatch(paths, run);
    List<Batch> batches = simulate(paths, runs, run);

    Mean sum = Mean.ofLogs(logSums(batches, 0));
    Mean logMoment = new Mean(sum.value() - Math.log((double) runs), sum.stderr());
    logMoment = doubted(logMoment, runs);
    return finding(logMoment.dividedBy(time), time, batches, runs, pilotMoves, diagnostics);
  }

  /**
   * The growth of ln E[exp(λQ)] over the second half of the paths. The amplitude that makes ψ_T
   * differ from ψ by O(1/T) cancels, which leaves an error that decays exponentially.
   */
  Finding limit(long pilotMoves, Run run) {
    // Only a dynamics that itself runs faster relaxes sooner.
    double relaxation =
        dynamics.moveRate() > system.natural().moveRate()
            ? Relaxation.relaxationTime(system, lambda)
            : system.relaxationTime();
    double half = sizes.duration().orElse(Relaxation.WANTED * relaxation) / 2;
    long spent = pilotMoves;
    if (sizes.duration().isEmpty()) {
      half = Math.min(half, run.work() / (16 * RunSizes.BATCHES * dynamics.moveRate()));
      Paths trial = new Paths(system, dynamics, 2 * Clocks.nearest(system, half));
      Pilot pilot = new Pilot(trial, run.seed().child("duration"), run.work());
      spent += pilot.moves();
      // The variance of the log weight grows in proportion to the duration.
      double tolerable = half * LARGEST_VARIANCE / pilot.logWeightVariance(lambda);
      half = Math.min(half, Math.max(tolerable, SHORTEST_DURATION * relaxation / 2));
    }
    half = Clocks.nearest(system, half);
    Paths paths = new Paths(system, dynamics, half, 2);
    long runs = runsPerBatch(paths, run);
    List<Batch> batches = simulate(paths, runs, run);
    Mean psi = doubted(logRatio(logSums(batches, 1), logSums(batches, 0)), runs).dividedBy(half);
    double early = (Mean.ofLogs(logSums(batches, 0)).value() - Math.log((double) runs)) / half;
    Diagnostics.Builder diagnostics =
        Diagnostics.builder()
            .setting("duration", Require.plain(2 * half))
            .doubtIf(
                2 * half < Relaxation.FEWEST_SOUND * relaxation
                    && Doubts.unrelaxed(
                        psi.value() - early,
                        half / Relaxation.relaxationTime(system, lambda),
                        psi.stderr()),
                Doubts.TOO_SHORT);

    return finding(psi, 2 * half, batches, runs, spent, diagnostics);
  }

  /** A guide is not exact, so where all steered paths have one weight the next might not. */
  private Mean doubted(Mean log, long runs) {
    return steered && log.stderr() <= 1e-12 * (1 + Math.abs(log.value()))
        ? new Mean(log.value(), 1.0 / (runs * RunSizes.BATCHES))
        : log;
  }

  private long runsPerBatch(Paths paths, Run run) {
    return RunSizes.perBatch(sizes.total(paths.cost(), run.work()));
  }

  private List<Batch> simulate(Paths paths, long runs, Run run) {
    return run.workers()
        .map(
            RunSizes.BATCHES,
            i -> {
              List<WeightSum> legs = Stream.generate(WeightSum::new).limit(paths.legs()).toList();
              Frontier frontier = new Frontier(system, lambda);
              Paths.Observer weigh =
                  (leg, q, ratio) -> {
                    legs.get(leg).add(lambda * q + ratio);
                    if (leg == paths.legs() - 1) {
                      frontier.see(q, lambda * q + ratio);
                    }
                  };
              return new Batch(
                  legs, frontier, paths.run(runs, run.seed().child(i).stream(), weigh));
            });
  }

  private static double[] logSums(List<Batch> batches, int leg) {
    return batches.stream().mapToDouble(batch -> batch.legs().get(leg).log()).toArray();
  }

  /** ln of a ratio of means over the same batches, whose errors partly cancel. */
  private static Mean logRatio(double[] above, double[] below) {
    double logAbove = Mean.ofLogs(above).value();
    double logBelow = Mean.ofLogs(below).value();
    double[] influence = new double[above.length];
    Arrays.setAll(influence, i -> Math.exp(above[i] - logAbove) - Math.exp(below[i] - logBelow));
    return new Mean(logAbove - logBelow, Mean.of(influence).stderr());
  }

  private Finding finding(
      Mean psi,
      double time,
      List<Batch> batches,
      long runs,
      long pilotMoves,
      Diagnostics.Builder diagnostics) {
    WeightSum all =
        WeightSum.of(batches.stream().map(b -> b.legs().get(b.legs().size() - 1)).toList());
    Frontier frontier = new Frontier(system, lambda);
    batches.forEach(batch -> frontier.add(batch.frontier()));
    diagnostics.doubtIf(
        frontier.openShare(system.extremeCurrent(lambda > 0, time), all.log())
            > Frontier.LARGEST_SHARE,
        Doubts.UNEXPLORED);
    Doubts.ofTilt(system, lambda, diagnostics);
    diagnostics.setting("runs", runs * RunSizes.BATCHES);
    all.describe(runs * RunSizes.BATCHES, diagnostics)
        .value("ess_fraction", all.effectiveSize() / (runs * RunSizes.BATCHES));
    long moves = pilotMoves + batches.stream().mapToLong(Batch::moves).sum();
    return new Finding(lambda, psi, moves, diagnostics.build());
  }
}
