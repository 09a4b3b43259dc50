package org.tiltbench.samplers.guided.internal;

import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.guided.Guidable;
import org.tiltbench.samplers.guided.Guide;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;
import org.tiltbench.samplers.markov.internal.Foresight;

/**
 * The bias of a system whose guides are {@link LocalGuide}s: the plain tilt, until there is the
 * work to learn a better one. Learning has a fixed seed, so that all replicas run the same
 * dynamics.
 */
public record LearnedBias(Guidable system, double lambda) implements Dynamics, Foresight {
  private static final int MOST_FEATURES = 48;

  /**
   * Learning a steady guide looks at a walker about this many times, however little work it is
   * given.
   */
  private static final double FEWEST_LOOKS = 5000;

  @Override
  public double moveRate() {
    return system.tilted(lambda).moveRate();
  }

  @Override
  public Propagator over(double interval, UniformRandomProvider random) {
    return system.tilted(lambda).over(interval, random);
  }

  @Override
  public Optional<Steered> over(double time, double work) {
    double paths = work / costOfPath(time);
    return !(paths >= FadingGuide.FEWEST_PATHS)
        ? Optional.empty()
        : unlessTooStrong(
            () ->
                FadingGuide.learn(
                    system,
                    system.guides(lambda, (int) Math.min(MOST_FEATURES, 8 + paths)),
                    lambda,
                    time,
                    paths,
                    new Run(seed(), work, Workers.of(1))));
  }

  /**
   * Its weights keep the guide at both ends of a path. That changes their amplitude and not their
   * growth, and spares them the noise of the ends.
   */
  @Override
  public Optional<Steered> steady(double work) {
    if (!(FEWEST_LOOKS * plain().map(Guide::overhead).orElse(Double.NaN) <= work)) {
      return Optional.empty();
    }
    Run run = new Run(seed(), work / Learner.SHARE_OF_WORK, Workers.of(1));
    return unlessTooStrong(
            () ->
                Optional.of(
                    new Learner(
                            system,
                            system.guides(
                                lambda,
                                Learner.affordableFeatures(system, run.work(), MOST_FEATURES)),
                            lambda,
                            run)
                        .learn(Optional.empty(), false)))
        .map(
            lesson ->
                new Steered(
                    new SteadyPaths((LocalGuide) lesson.guide(), lesson.survey().moveRate()),
                    lesson.moves()));
  }

  private record SteadyPaths(LocalGuide guide, double moveRate) implements Dynamics {
    @Override
    public Propagator over(double interval, UniformRandomProvider random) {
      return guide.counting(interval, random);
    }
  }

  @Override
  public double leastWork(double time) {
    return Double.isFinite(time)
        ? (1 + FadingGuide.FEWEST_PATHS) * costOfPath(time)
        : (1 + FEWEST_LOOKS) * plain().map(Guide::overhead).orElse(Double.POSITIVE_INFINITY);
  }

  private double costOfPath(double time) {
    Walkers walkers = system.walkers(1);
    system.start(walkers, 0, 1, seed().stream());
    return unlessTooStrong(
            () ->
                plain()
                    .map(
                        guide ->
                            FadingGuide.costOfPath(
                                system,
                                guide,
                                guide.local(walkers, 0, new double[0]).moveRate(),
                                time)))
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The guide with no features. There is none at zero, where nothing is to be learned. */
  private Optional<Guide> plain() {
    return lambda == 0
        ? Optional.empty()
        : unlessTooStrong(() -> system.guides(lambda, 0).at(new double[0]));
  }

  /**
   * A guide refuses a tilt that the plain dynamics would only cut short. Any other fault of the
   * model shows there again.
   */
  private static <T> Optional<T> unlessTooStrong(Supplier<Optional<T>> guided) {
    try {
      return guided.get();
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  private static Seed seed() {
    return new Seed(0).child("bias");
  }
}
