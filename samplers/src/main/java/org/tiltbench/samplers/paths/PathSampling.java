package org.tiltbench.samplers.paths;

import java.util.List;
import java.util.function.UnaryOperator;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Sampler;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.internal.Doubts;
import org.tiltbench.samplers.internal.Finding;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.internal.Relaxation;
import org.tiltbench.samplers.paths.internal.PathChain;
import org.tiltbench.samplers.windows.internal.Ensemble;
import org.tiltbench.samplers.windows.internal.Halves;
import org.tiltbench.samplers.windows.internal.Umbrella;

/** ψ, distributions and rate functions from chains of paths in windows, joined by MBAR. */
public final class PathSampling implements Sampler<MarkovSystem> {
  private static final double SHORTEST_DURATION = 0.5;

  /** Paths' worth of work that a sound estimate takes at a weak tilt. */
  private static final double FEWEST_PATHS = 5000;

  private final PathSettings settings;

  public PathSampling(PathSettings settings) {
    this.settings = settings;
  }

  @Override
  public List<Estimate> estimate(MarkovSystem system, Question question, Run run) {
    if (question instanceof Question.Psi psi) {
      Require.limit(system);
      // Each λ can afford its own duration. At one duration they share their windows.
      return settings.duration().isPresent()
          ? Finding.timed(
              run,
              own ->
                  limit(
                      system, psi.lambdas(), new Choice(settings.duration().getAsDouble(), 0), own))
          : Finding.forEachTilt(
              psi.lambdas(),
              run,
              (lambda, own) ->
                  limit(system, List.of(lambda), chooseDuration(system, lambda, own), own).get(0));
    }
    Require.noDuration(settings.duration());
    return Finding.timed(run, own -> umbrella(system, question.time()).answer(question, own));
  }

  private Umbrella umbrella(MarkovSystem system, double time) {
    return new Umbrella(system, time, settings.windows(), seed -> chain(system, time, seed));
  }

  private Ensemble chain(MarkovSystem system, double time, Seed seed) {
    return PathChain.natural(system, time, settings, UnaryOperator.identity(), seed);
  }

  private List<Finding> limit(MarkovSystem system, List<Double> lambdas, Choice choice, Run run) {
    double half = Clocks.nearest(system, choice.duration() / 2);
    boolean tooShort = 2 * half < Relaxation.FEWEST_SOUND * system.relaxationTime();
    return Halves.limit(
            system, lambdas, half, run, (leg, own) -> umbrella(system, leg.time()).answer(leg, own))
        .stream()
        .map(
            finding ->
                finding.amended(
                    choice.moves(),
                    diagnostics ->
                        diagnostics.doubtIf(
                            tooShort
                                && Doubts.unrelaxed(
                                    finding.mean().value()
                                        - finding
                                            .diagnostics()
                                            .values()
                                            .getOrDefault(Halves.FIRST_HALF, Double.NaN),
                                    half / Relaxation.relaxationTime(system, finding.at()),
                                    finding.mean().stderr()),
                            Doubts.TOO_SHORT)))
        .toList();
  }

  private record Choice(double duration, long moves) {}

  /** The windows needed grow as the root of λ²·Var Q, and the τ_c of each in proportion to it. */
  private Choice chooseDuration(MarkovSystem system, double lambda, Run run) {
    double rate = system.coupled().moveRate();
    double relaxation = system.relaxationTime();
    double trial =
        Clocks.nearest(system, Math.min(2 * relaxation, run.work() / (FEWEST_PATHS * rate)));
    Ensemble.Glimpse natural =
        chain(system, trial, run.seed().child("duration")).explore(run.work() / 200, run.workers());
    double spreadRate = Math.pow(lambda * natural.width(), 2) / trial;
    double duration = Relaxation.WANTED * relaxation;
    while (duration > SHORTEST_DURATION * relaxation
        && FEWEST_PATHS * rate * duration * Math.pow(1 + spreadRate * duration, 1.5) > run.work()) {
      duration /= 1.1;
    }
    return new Choice(
        Math.min(duration, Math.max(trial, run.work() / (FEWEST_PATHS * rate))), natural.moves());
  }
}
