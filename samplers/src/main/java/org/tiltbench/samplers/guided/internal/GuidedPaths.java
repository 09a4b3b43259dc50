package org.tiltbench.samplers.guided.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.guided.Guide;
import org.tiltbench.samplers.guided.Guides;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Increments;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;

/** Independent paths under a guide, which is divided out at both ends of each interval. */
public record GuidedPaths(SelfTaught system, Guide guide, double moveRate) implements Dynamics {
  private static final int MOST_FEATURES = 16;
  private static final int PILOTS = 64;
  private static final double PILOT_SHARE = 0.02;

  /** Learning looks at a walker about this many times, however little work it is given. */
  private static final double FEWEST_LOOKS = 5000;

  /** A guide, and the moves that it took. */
  public record Learned(Optional<GuidedPaths> paths, long moves) {}

  /**
   * The best for paths of this length, if this work can learn any. Its seed is fixed, so that all
   * replicas run the same dynamics.
   */
  public static Learned learn(SelfTaught system, double lambda, double time, Run run) {
    Guides guides;
    try {
      if (FEWEST_LOOKS * system.guides(0, 0).at(new double[0]).orElseThrow().overhead()
          > run.work()) {
        return new Learned(Optional.empty(), 0);
      }
      guides = system.guides(lambda, Learner.affordableFeatures(system, run.work(), MOST_FEATURES));
    } catch (BadInputException tooStrong) {
      return new Learned(Optional.empty(), 0);
    }
    Run fixed = run.withSeed(new Seed(0).child("bias"));
    Learner.Lesson lesson =
        shrunk(
            system,
            guides,
            new Learner(system, guides, lambda, fixed).learn(Optional.empty(), false),
            lambda,
            time,
            fixed);
    return new Learned(
        Optional.of(new GuidedPaths(system, lesson.guide(), lesson.survey().moveRate())),
        lesson.moves());
  }

  /**
   * A steady guide also steers what changes too slowly to matter within this time, and its ends
   * then cost more than it gains. So a few paths choose between all of it, half of it and none.
   */
  public static Learner.Lesson shrunk(
      SelfTaught system,
      Guides guides,
      Learner.Lesson lesson,
      double lambda,
      double time,
      Run run) {
    Learner.Lesson best = lesson;
    double least = Double.POSITIVE_INFINITY;
    long moves = lesson.moves();
    int count =
        (int)
            Math.max(
                PILOTS / 4.0,
                Math.min(
                    16 * PILOTS,
                    PILOT_SHARE * run.work() / (1 + time * lesson.survey().moveRate())));
    for (double share : new double[] {1, 0.5, 0}) {
      RealVector coefficients = lesson.coefficients().mapMultiply(share);
      Guide guide =
          (share == 0
                  ? system.guides(lambda, 0).at(new double[0])
                  : guides.at(coefficients.toArray()))
              .orElse(lesson.guide());
      UniformRandomProvider random = run.seed().child("ends").stream();
      Walkers walkers = system.walkers(count);
      Increments increments = new Increments(count);
      long spent =
          system.start(walkers, 0, count, random)
              + new GuidedPaths(system, guide, 1)
                  .over(time, random)
                  .advance(walkers, 0, count, increments);
      moves += spent;
      double variance =
          StatUtils.variance(
              MathArrays.ebeAdd(
                  MathArrays.scale(lambda, increments.current()), increments.logLikelihoodRatio()));
      // Noise grows faster than this variance, so the price of a path counts only by its root.
      if (variance * Math.sqrt((double) spent) < least) {
        least = variance * Math.sqrt((double) spent);
        Survey steady =
            share == 1
                ? lesson.survey()
                : Survey.of(
                    guide,
                    List.of(new Snapshot(walkers, count), lesson.population()),
                    lesson.survey().speedUp());
        // Paths from the start may move far faster than those that the guide has settled.
        best =
            new Learner.Lesson(
                guide,
                coefficients,
                new Survey(
                    steady.growth(), steady.variance(), spent / (count * time), steady.speedUp()),
                lesson.unguidedVariance(),
                lesson.population(),
                0);
      }
    }
    return best.costing(moves);
  }

  @Override
  public Propagator over(double interval, UniformRandomProvider random) {
    Propagator guided = system.counting(guide, interval, random);
    return (walkers, from, to, increments) -> {
      double[] before =
          IntStream.range(from, to)
              .mapToDouble(walker -> guide.logValue(walkers, walker))
              .toArray();
      long moves = guided.advance(walkers, from, to, increments);
      for (int walker = from; walker < to; walker++) {
        increments.logLikelihoodRatio()[walker] +=
            before[walker - from] - guide.logValue(walkers, walker);
      }
      return moves + (long) (2 * guide.overhead() * (to - from));
    };
  }
}
