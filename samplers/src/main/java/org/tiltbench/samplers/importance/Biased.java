package org.tiltbench.samplers.importance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.internal.Goal;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.internal.Foresight;

/** Runs of changed dynamics, reweighted by the likelihood ratio (Kundu, Sabhapandit and Dhar). */
public final class Biased extends IndependentRuns {
  /** Where the changed dynamics come from. */
  public enum Biases {
    /** The system's bias for each λ, or a ladder of them found by pilot runs. */
    AUTO,
    /** The paper's fixed biases, beside the natural dynamics. */
    PAPER
  }

  /**
   * Roughly, the moves that one jump under a learned guide counts as. Its paths are dear without
   * running away.
   */
  private static final double LEARNED_PRICE = 50;

  private final Biases biases;

  public Biased(Biases biases, RunSizes sizes) {
    super(sizes);
    this.biases = biases;
  }

  @Override
  Chosen<Dynamics> dynamics(
      MarkovSystem system, double lambda, OptionalDouble time, boolean endOnly, Run run) {
    if (biases == Biases.PAPER) {
      double length = Clocks.nearest(system, time.orElse(system.relaxationTime()));
      List<Pilot> pilots = paperPilots(system, length, run);
      Pilot calmest =
          Collections.min(pilots, Comparator.comparingDouble(p -> p.logWeightVariance(lambda)));
      return new Chosen<>(calmest.paths().dynamics(), moves(pilots));
    }
    // A path at the full bias may take exp(λ) moves. A weaker bias is still exact, only noisier.
    double affordableRate =
        time.isEmpty()
            ? Double.POSITIVE_INFINITY
            : Math.max(
                run.work() / (RunSizes.BATCHES * time.getAsDouble()),
                4 * system.natural().moveRate());
    Optional<Foresight.Steered> steered =
        Foresight.of(
            system,
            lambda,
            endOnly ? time.getAsDouble() : Double.POSITIVE_INFINITY,
            Foresight.SHARE_OF_WORK * run.work());
    double price =
        Foresight.leastWork(system, lambda, Double.POSITIVE_INFINITY) > 0 ? LEARNED_PRICE : 1;
    if (steered.isPresent()
        && steered.get().dynamics().moveRate()
            <= Math.max(affordableRate, price * 4 * system.natural().moveRate())) {
      return new Chosen<>(steered.get().dynamics(), steered.get().moves(), true);
    }

    double bias = lambda;
    Dynamics dynamics = system.biased(bias);
    while (dynamics.moveRate() > affordableRate) {
      bias /= 2;
      dynamics = system.biased(bias);
    }
    return new Chosen<>(dynamics, steered.map(Foresight.Steered::moves).orElse(0L));
  }

  @Override
  Chosen<Mixture> mixture(MarkovSystem system, double time, Goal goal, Run run) {
    if (biases == Biases.PAPER) {
      List<Pilot> pilots = paperPilots(system, time, run);
      return new Chosen<>(
          Mixture.of(pilots, pilot -> 1, Map.of(), goal, sizes, run.work()), moves(pilots));
    }
    BiasLadder ladder = new BiasLadder(system, time, goal, run);
    return new Chosen<>(
        Mixture.of(ladder.rungs(), ladder.shares(), ladder.steeredTilts(), goal, sizes, run.work())
            .trustedWithin(ladder.tame()),
        ladder.moves());
  }

  private static List<Pilot> paperPilots(MarkovSystem system, double time, Run run) {
    List<Dynamics> all = new ArrayList<>(system.paperBiases());
    if (all.isEmpty()) {
      throw new BadInputException("biases=paper: the paper gives no bias for this system");
    }
    all.add(system.natural());
    return run.workers()
        .map(
            all.size(),
            i -> new Pilot(new Paths(system, all.get(i), time), run.seed().child(i), run.work()));
  }

  private static long moves(List<Pilot> pilots) {
    return pilots.stream().mapToLong(Pilot::moves).sum();
  }
}
