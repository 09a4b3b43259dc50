package org.tiltbench.samplers.guided.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.guided.Guide;
import org.tiltbench.samplers.guided.Guides;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.markov.Dispersible;
import org.tiltbench.samplers.markov.Increments;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.Walkers;
import org.tiltbench.samplers.markov.internal.Foresight;

/**
 * Learns how a guide fades towards the end of a finite time. A steady one avoids the final states
 * in which it is small, though they may carry the weight, and it steers what changes too slowly to
 * matter. Each round runs some paths, and then solves the backward equation on the states that they
 * met.
 */
final class FadingGuide {
  private static final int STRETCHES = 5;
  private static final int ROUNDS = 3;
  private static final int MOST_STEPS = 3;

  /** A fit looks at each state of a round about this many times, over all the rounds. */
  private static final double LOOKS = 300;

  static final int FEWEST_PATHS = 8;
  private static final int MOST_PATHS = 256;
  private static final double MOST_OVERSPENT = 20;

  /** Relaxation times before the end, further back than which the guide is steady. */
  private static final double HORIZON = 6;

  private final MarkovSystem system;
  private final Guides guides;
  private final double lambda;
  private final int count;
  private final List<Double> ends;

  /** By stretch. */
  private final List<List<Snapshot>> met = new ArrayList<>();

  private final IdentityHashMap<Walkers, double[][]> features = new IdentityHashMap<>();
  private double moves;

  /**
   * Paths, and the mean log weight of a few. That is ln E[exp(λQ)] less their divergence from the
   * tilted law.
   */
  private record Tried(GuidedPaths paths, double meanLogWeight, double logWeightVariance) {}

  private FadingGuide(
      MarkovSystem system, Guides guides, double lambda, double horizon, int count) {
    this.system = system;
    this.guides = guides;
    this.lambda = lambda;
    this.count = count;
    // Prospects change fastest near the end, so the stretches lengthen geometrically from there.
    double shortest = Math.min(horizon / 16, system.relaxationTime() / 6);
    ends =
        DoubleStream.concat(
                IntStream.range(0, STRETCHES - 1)
                    .mapToDouble(
                        k ->
                            horizon
                                - Clocks.nearest(
                                    system,
                                    shortest
                                        * Math.pow(horizon / shortest, k / (STRETCHES - 1.0)))),
                DoubleStream.of(horizon))
            .filter(end -> end > 0)
            .distinct()
            .sorted()
            .boxed()
            .toList();
    ends.forEach(end -> met.add(new ArrayList<>()));
  }

  /**
   * The moves that learning takes for each path of a round, if walkers make so many in unit time.
   */
  static double costOfPath(MarkovSystem system, Guide plain, double moveRate, double time) {
    return STRETCHES * LOOKS * plain.overhead() + (ROUNDS + 1) * moveRate * horizon(system, time);
  }

  private static double horizon(MarkovSystem system, double time) {
    return Math.min(time, Clocks.nearest(system, HORIZON * system.relaxationTime()));
  }

  /**
   * With so many paths in each round, or as many as are of any use. It gives up on paths that would
   * take far more than the work.
   */
  static Optional<Foresight.Steered> learn(
      MarkovSystem system, Guides guides, double lambda, double time, double paths, Run run) {
    double horizon = horizon(system, time);
    FadingGuide learner =
        new FadingGuide(system, guides, lambda, horizon, (int) Math.min(MOST_PATHS, paths));
    return learner
        .best(run)
        .map(
            best ->
                new Foresight.Steered(
                    new GuidedPaths(
                        best.paths().stretches().stream()
                            .map(
                                own ->
                                    new GuidedPaths.Stretch(
                                        own.end() == horizon ? time : time - horizon + own.end(),
                                        own.guide()))
                            .toList(),
                        best.paths().moveRate()),
                    (long) learner.moves,
                    best.logWeightVariance() * time / horizon));
  }

  private Optional<Tried> best(Run run) {
    disperse(run.seed().child("dispersed").stream());
    List<RealVector> coefficients =
        Collections.nCopies(ends.size(), new ArrayRealVector(guides.features()));
    Tried best = null;
    for (int round = 0; round <= (guides.features() > 0 ? ROUNDS : 0); round++) {
      coefficients = round == 0 ? coefficients : fitted(coefficients);
      List<GuidedPaths.Stretch> stretches = stretches(coefficients);
      if (!(costOf(stretches) < MOST_OVERSPENT * run.work())) {
        break;
      }
      Tried next = tried(stretches, run.seed().child(round).stream());
      // So few paths tell apart only guides that differ grossly, and a later one has seen more.
      best =
          best == null || next.meanLogWeight() > best.meanLogWeight() - 3 / Math.sqrt(count)
              ? next
              : best;
    }
    return Optional.ofNullable(best);
  }

  private List<GuidedPaths.Stretch> stretches(List<RealVector> coefficients) {
    return IntStream.range(0, ends.size())
        .mapToObj(
            k ->
                new GuidedPaths.Stretch(
                    ends.get(k),
                    (LocalGuide) guides.at(coefficients.get(k).toArray()).orElseThrow()))
        .toList();
  }

  /**
   * Of a round's paths, were they to stay in the first states that are known. A tilt may make those
   * far faster than the start.
   */
  private double costOf(List<GuidedPaths.Stretch> stretches) {
    return count
        * IntStream.range(0, ends.size())
            .filter(k -> !met.get(k).isEmpty())
            .mapToDouble(
                k ->
                    (ends.get(k) - (k == 0 ? 0 : ends.get(k - 1)))
                        * Survey.of(stretches.get(k).guide(), met.get(k).subList(0, 1), 1)
                            .moveRate())
            .sum();
  }

  /**
   * The weight may lie in a phase that the first paths never enter, and only states of that phase
   * can show it.
   */
  private void disperse(UniformRandomProvider random) {
    if (system instanceof Dispersible dispersible) {
      Snapshot spread = new Snapshot(system.walkers(2 * count), 2 * count);
      moves += dispersible.disperse(spread.walkers(), 0, spread.count(), random);
      LocalGuide plain = (LocalGuide) guides.at(new double[guides.features()]).orElseThrow();
      IntStream.range(0, ends.size()).forEach(k -> keep(k, spread, plain));
    }
  }

  private Tried tried(List<GuidedPaths.Stretch> stretches, UniformRandomProvider random) {
    GuidedPaths.Course course = new GuidedPaths(stretches, 1).new Course(random);
    Walkers walkers = system.walkers(count);
    Increments increments = new Increments(count);
    long spent = system.start(walkers, 0, count, random);
    double[] logWeights = new double[count];
    double now = 0;
    for (int k = 0; k < ends.size(); k++) {
      LocalGuide guide = stretches.get(k).guide();
      for (double until :
          new double[] {now + Clocks.nearest(system, (ends.get(k) - now) / 2), ends.get(k)}) {
        spent += course.advance(walkers, 0, count, increments, now, until);
        Arrays.setAll(
            logWeights,
            i ->
                logWeights[i]
                    + lambda * increments.current()[i]
                    + increments.logLikelihoodRatio()[i]);
        now = until;
        keep(k, Snapshot.copyOf(system, walkers, count), guide);
      }
      Snapshot strays = Snapshot.copyOf(system, walkers, count);
      moves += guide.stray(strays.walkers(), count, random);
      keep(k, strays, guide);
    }
    moves += spent;
    return new Tried(
        new GuidedPaths(stretches, spent / (count * now)),
        StatUtils.mean(logWeights),
        StatUtils.variance(logWeights));
  }

  private void keep(int stretch, Snapshot snapshot, LocalGuide guide) {
    met.get(stretch).add(snapshot);
    features.put(
        snapshot.walkers(),
        IntStream.range(0, snapshot.count())
            .mapToObj(walker -> guide.features(snapshot.walkers(), walker))
            .toArray(double[][]::new));
    moves += snapshot.count() * guide.overhead() / 2;
  }

  /** From the end backwards, each for the middle of its stretch. */
  private List<RealVector> fitted(List<RealVector> before) {
    List<RealVector> fitted = new ArrayList<>(before);
    RealVector later = new ArrayRealVector(guides.features());
    double laterTime = ends.get(ends.size() - 1);
    for (int k = ends.size() - 1; k >= 0; k--) {
      double middle = (ends.get(k) + (k == 0 ? 0 : ends.get(k - 1))) / 2;
      VarianceFit fit =
          new VarianceFit(new BackwardStep(guides, later, laterTime - middle, features));
      List<Snapshot> states = met.get(k);
      double variance = fit.offer(later.toArray(), states, Double.POSITIVE_INFINITY);
      fit.improve(states, fit.offer(before.get(k).toArray(), states, variance), MOST_STEPS);
      moves += fit.moves();
      later = new ArrayRealVector(fit.coefficients());
      laterTime = middle;
      fitted.set(k, later);
    }
    return fitted;
  }
}
