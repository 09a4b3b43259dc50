package org.tiltbench.samplers.importance;

import java.util.List;
import java.util.OptionalDouble;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Sampler;
import org.tiltbench.samplers.internal.Bins;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.internal.Finding;
import org.tiltbench.samplers.internal.Goal;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.MarkovSystem;

/** Answers each kind of question from independent runs. A subclass chooses their dynamics. */
abstract class IndependentRuns implements Sampler<MarkovSystem> {
  /** A choice, and the moves that the pilots behind it took. */
  record Chosen<T>(T choice, long moves, boolean steered) {
    Chosen(T choice, long moves) {
      this(choice, moves, false);
    }
  }

  final RunSizes sizes;

  IndependentRuns(RunSizes sizes) {
    this.sizes = sizes;
  }

  /**
   * The dynamics for E[exp(λQ)] over paths of this length, if that is known.
   *
   * @param endOnly whether only their whole weight is read. The limit also reads it halfway.
   */
  abstract Chosen<Dynamics> dynamics(
      MarkovSystem system, double lambda, OptionalDouble time, boolean endOnly, Run run);

  abstract Chosen<Mixture> mixture(MarkovSystem system, double time, Goal goal, Run run);

  @Override
  public List<Estimate> estimate(MarkovSystem system, Question question, Run run) {
    if (question instanceof Question.Psi psi) {
      Require.limit(system);
      return Finding.forEachTilt(
          psi.lambdas(), run, (lambda, own) -> moment(system, lambda, OptionalDouble.empty(), own));
    }
    Require.noDuration(sizes.duration());
    if (question instanceof Question.FiniteTimePsi psi) {
      Clocks.requireReadable(system, "time", psi.time());
      return Finding.forEachTilt(
          psi.lambdas(),
          run,
          (lambda, own) -> moment(system, lambda, OptionalDouble.of(psi.time()), own));
    }
    Bins bins = new Bins(system.bin());
    if (question instanceof Question.Tail tail) {
      return Finding.timed(
          run,
          own ->
              probabilities(system, tail.time(), Goal.of(tail, bins), tail.thresholds(), own)
                  .of(tail));
    }
    if (question instanceof Question.Distribution law) {
      return Finding.timed(
          run,
          own -> probabilities(system, law.time(), Goal.of(law, bins), List.of(), own).of(law));
    }
    throw new BadInputException(
        "a rate function needs windows: use another sampler than direct or biased");
  }

  private Finding moment(MarkovSystem system, double lambda, OptionalDouble time, Run run) {
    OptionalDouble length = time.isPresent() ? time : sizes.duration();
    Chosen<Dynamics> chosen =
        dynamics(
            system, lambda, length, time.isPresent(), run.withSeed(run.seed().child("pilots")));
    Moments moments = new Moments(system, chosen.choice(), lambda, chosen.steered(), sizes);
    return time.isPresent()
        ? moments.finiteTime(time.getAsDouble(), chosen.moves(), run)
        : moments.limit(chosen.moves(), run);
  }

  private Probabilities probabilities(
      MarkovSystem system, double time, Goal goal, List<Double> thresholds, Run run) {
    Clocks.requireReadable(system, "time", time);
    Chosen<Mixture> chosen = mixture(system, time, goal, run.withSeed(run.seed().child("pilots")));
    return new Probabilities(system, chosen.choice(), thresholds, chosen.moves(), run);
  }
}
