package org.tiltbench.samplers.guided.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.cloning.Motion;
import org.tiltbench.samplers.cloning.Resampling;
import org.tiltbench.samplers.cloning.internal.CloningPlan;
import org.tiltbench.samplers.cloning.internal.Population;
import org.tiltbench.samplers.guided.Guidable;
import org.tiltbench.samplers.guided.Guide;
import org.tiltbench.samplers.guided.Guides;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.markov.Dispersible;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.Walkers;
import org.tiltbench.samplers.markov.internal.OtherStarts;
import org.tiltbench.samplers.markov.internal.Relaxation;

/**
 * Learns a guide from its own walkers. Each round runs a small population under the guide so far,
 * and fits the next one to the states that this round and the last one met.
 */
public final class Learner {
  static final double SHARE_OF_WORK = 0.3;
  private static final int MOST_ROUNDS = 12;
  private static final int USUAL_ROUNDS = 6;
  private static final int MOST_STEPS_IN_ROUND = 4;
  private static final int FEWEST_STATES_FOR_FEATURE = 6;
  private static final int MOST_STATES_FOR_FEATURE = 100;
  private static final int FEWEST_WALKERS = 32;
  private static final int MOST_WALKERS = 256;

  /** The factor on the variance that noise in two surveys does not reach. */
  private static final double WORSE = 2;

  /**
   * The factor on the variance with no guide at which states that the walkers avoid count as shut
   * out.
   */
  private static final double SHUT_OUT = 10;

  private final Guidable system;
  private final double lambda;
  private final Seed seed;
  private final double budget;
  private final double speedUp;
  private final VarianceFit fit;
  private final int walkers;
  private final int snapshots;
  private double simulated;

  /** A guide with what it was seen to do, and the population that it left. */
  public record Lesson(
      Guide guide,
      RealVector coefficients,
      Survey survey,
      double unguidedVariance,
      Snapshot population,
      long moves) {
    public Lesson costing(long all) {
      return new Lesson(guide, coefficients, survey, unguidedVariance, population, all);
    }
  }

  public Learner(Guidable system, Guides guides, double lambda, Run run) {
    this.system = system;
    this.lambda = lambda;
    seed = run.seed();
    budget = SHARE_OF_WORK * run.work();
    speedUp = Relaxation.speedUp(system, lambda);
    fit = new VarianceFit(guides);
    int features = guides.features();
    double affordable = budget / costOfState(features, fit.guide());
    // Local features can fit a few states exactly, and be far off in a rare one.
    double fewest = fit.guide() instanceof LocalGuide ? Math.min(MOST_WALKERS, 4 * affordable) : 0;
    double states =
        Math.max(
            Math.max(fewest, FEWEST_STATES_FOR_FEATURE * features),
            Math.min(affordable, MOST_STATES_FOR_FEATURE * (features + 4.0)));
    walkers = (int) Math.max(FEWEST_WALKERS, Math.min(MOST_WALKERS, states / 4));
    snapshots = (int) Math.max(1, Math.ceil(states / walkers));
  }

  /** The moves that all rounds spend on one state of each, with as much again for simulation. */
  private static double costOfState(int features, Guide guide) {
    return 2
        * USUAL_ROUNDS
        * 2
        * 2
        * (5 * guide.overhead() + features * features / VarianceFit.PRODUCTS_IN_MOVE);
  }

  /** The most features that this much work can fit. */
  public static int affordableFeatures(Guidable system, double work, int most) {
    Guide plain = system.guides(0, 0).at(new double[0]).orElseThrow();
    int features = most;
    while (features > 4
        && FEWEST_STATES_FOR_FEATURE * features * costOfState(features, plain)
            > 2 * SHARE_OF_WORK * work) {
      features--;
    }
    return features;
  }

  /**
   * Starts from the coefficients of another tilt if they are any better than none. A guide that is
   * {@code finished} is only surveyed.
   */
  public Lesson learn(Optional<RealVector> earlier, boolean finished) {
    List<Snapshot> older = starts();
    double unguided = fit.variance(older);
    Lesson unlearned = null;
    if (earlier.isPresent()) {
      fit.offer(earlier.get().toArray(), older, unguided);
    }
    Snapshot population = older.get(older.size() - 1);
    // A guide must also hold in the states that its own walkers leave behind.
    List<Snapshot> dispersed =
        new ArrayList<>(system instanceof Dispersible ? List.of(population) : List.of());
    Survey survey = Survey.of(fit.guide(), older, speedUp);
    for (int round = 0, stalls = 0; ; round++) {
      List<Snapshot> fresh = explore(population, survey, seed.child(round));
      population = fresh.get(fresh.size() - 1);
      List<Snapshot> strays = strays(fresh, seed.child("strays").child(round));
      List<Snapshot> states = Stream.of(older, fresh, strays).flatMap(List::stream).toList();
      survey = Survey.of(fit.guide(), fresh, speedUp);
      simulated += walkers * snapshots * fit.guide().overhead();
      Lesson lesson =
          new Lesson(
              fit.guide(),
              new ArrayRealVector(fit.coefficients()),
              survey,
              unguided,
              population,
              0);
      if (round == 0 && lesson.coefficients().getL1Norm() == 0) {
        unlearned = lesson;
      }
      boolean shutsOut =
          !strays.isEmpty()
              && fit.variance(strays) > SHUT_OUT * Math.max(unguided, survey.variance());
      if (shutsOut) {
        dispersed.addAll(strays);
      }
      boolean spent = round >= 2 && simulated + fit.moves() > budget && !shutsOut;
      if (finished
          || fit.coefficients().length == 0
          || stalls == 2
          || spent
          || round == MOST_ROUNDS
          || Survey.of(fit.guide(), states, 1).flat()) {
        // Each is judged on the states that it leads to itself. A guide can be worse than none.
        return (unlearned != null
                    && (shutsOut || survey.variance() > WORSE * unlearned.survey().variance())
                ? unlearned
                : lesson)
            .costing((long) (simulated + fit.moves()));
      }
      stalls =
          fit.improve(states, fit.variance(states), MOST_STEPS_IN_ROUND) > VarianceFit.STALLED
              ? stalls + 1
              : 0;
      survey = Survey.of(fit.guide(), fresh, speedUp);
      simulated += 3.0 * walkers * snapshots * fit.guide().overhead();
      older = Stream.concat(dispersed.stream(), fresh.stream()).toList();
    }
  }

  /** Of every other snapshot, if this guide needs any. */
  private List<Snapshot> strays(List<Snapshot> fresh, Seed own) {
    List<Snapshot> strays = new ArrayList<>();
    for (int i = 0; i < fresh.size() && fit.guide() instanceof LocalGuide straying; i += 2) {
      Snapshot copy = Snapshot.copyOf(system, fresh.get(i).walkers(), walkers);
      simulated += straying.stray(copy.walkers(), walkers, own.child(i).stream());
      strays.add(copy);
    }
    return strays;
  }

  /** The stationary state, the system's rival starts, and last its dispersed ones. */
  private List<Snapshot> starts() {
    List<Snapshot> starts = new ArrayList<>();
    for (MarkovSystem origin :
        Stream.concat(Stream.of(system), OtherStarts.rivals(system, lambda).values().stream())
            .toList()) {
      Walkers drawn = system.walkers(walkers);
      simulated += origin.start(drawn, 0, walkers, seed.child("start").stream());
      starts.add(new Snapshot(drawn, walkers));
    }
    if (system instanceof Dispersible dispersible) {
      Walkers drawn = system.walkers(walkers);
      // Half of them stay where the stationary state has its weight.
      simulated +=
          dispersible.disperse(drawn, 0, walkers / 2, seed.child("dispersed").stream())
              + system.start(drawn, walkers / 2, walkers, seed.child("start").stream());
      starts.add(new Snapshot(drawn, walkers));
    }
    return starts;
  }

  private List<Snapshot> explore(Snapshot origin, Survey survey, Seed own) {
    GuidedSystem guided =
        new GuidedSystem(
            system,
            fit.guide(),
            survey,
            Optional.of(origin),
            Double.POSITIVE_INFINITY,
            Double.POSITIVE_INFINITY);
    double affordable = budget / (2 * USUAL_ROUNDS) / (walkers * snapshots * guided.moveRate());
    double between = Math.min(affordable, guided.relaxationTime() / 2);
    double interval = Clocks.nearest(system, Math.min(between, guided.selectionInterval()));
    long steps = Math.max(1, Math.round(between / interval));
    CloningPlan plan =
        new CloningPlan(
            lambda,
            Motion.TILTED,
            Resampling.SYSTEMATIC,
            walkers,
            1,
            interval,
            steps * snapshots,
            0);
    Population population = new Population(guided, plan, own, Workers.of(1));
    List<Snapshot> seen = new ArrayList<>();
    for (int i = 0; i < snapshots; i++) {
      for (long step = 0; step < steps; step++) {
        population.step();
      }
      Walkers copy = system.walkers(walkers);
      population.copyTo(copy);
      seen.add(new Snapshot(copy, walkers));
    }
    simulated += population.moves();
    return seen;
  }
}
