package org.tiltbench.samplers.cloning.internal;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.cloning.Motion;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Increments;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;

/** Walkers that move, are weighed and are selected, one interval at a time. */
public final class Population {
  /** A step of fewer moves is over before another thread has woken. */
  private static final double FEWEST_SHARED_MOVES = 100_000;

  private final Blocks blocks;
  private final Workers workers;
  private final Propagator[] propagators;
  private final long[] moves;
  private final Increments increments;
  private final Weights weights;
  private final int[] parents;
  private final Resampler resampler;
  private final @Nullable Tether tether;
  private final Consumer<Workers> advance;
  private Walkers previous;
  private Walkers present;

  /** Where a block of walkers begins. It gives the moves that it took. */
  interface Start {
    long draw(Walkers walkers, int from, int to, UniformRandomProvider random);
  }

  /** Starts the walkers from the stationary state. */
  public Population(MarkovSystem system, CloningPlan plan, Seed seed, Workers available) {
    this(system, plan, null, seed, available);
  }

  /** The same, with a tether that follows the walkers' Q and may pull on it. */
  public Population(
      MarkovSystem system,
      CloningPlan plan,
      @Nullable Tether tether,
      Seed seed,
      Workers available) {
    this(system, system::start, plan, tether, seed, available);
  }

  Population(
      MarkovSystem system,
      Start start,
      CloningPlan plan,
      @Nullable Tether tether,
      Seed seed,
      Workers available) {
    this.tether = tether;
    boolean plain = plan.motion() == Motion.PLAIN;
    Dynamics dynamics = plain ? system.natural() : system.tilted(plan.lambda());
    boolean large = plan.walkers() * plan.interval() * dynamics.moveRate() >= FEWEST_SHARED_MOVES;
    workers = large ? available : Workers.of(1);
    blocks = new Blocks(plan.walkers());
    advance = blocks.forEach(this::advance);
    propagators = new Propagator[blocks.count()];
    moves = new long[blocks.count()];
    increments = new Increments(plan.walkers());
    weights = new Weights(blocks, plan.lambda(), plain && (tether == null || tether.slack()));
    parents = IntStream.range(0, plan.walkers()).toArray();
    resampler = Resampler.of(plan.resampling(), weights, parents, seed.child("selection").stream());
    present = system.walkers(plan.walkers());
    Walkers started = system.walkers(plan.walkers());
    previous = started;
    workers.forEach(
        blocks.count(),
        block -> {
          UniformRandomProvider random = seed.child(block).stream();
          moves[block] = start.draw(started, blocks.from(block), blocks.to(block), random);
          propagators[block] = dynamics.over(plan.interval(), random);
        });
  }

  /** Runs one interval and gives ln of the mean weight. On one thread it allocates nothing. */
  public double step() {
    if (tether != null) {
      tether.nextStep();
    }
    advance.accept(workers);
    double logGrowth = weights.normalise();
    resampler.select(workers);
    Walkers spare = previous;
    previous = present;
    present = spare;
    return logGrowth;
  }

  /** The last selection is carried out only now, while the block is in the cache anyway. */
  private void advance(int block) {
    int from = blocks.from(block);
    int to = blocks.to(block);
    present.copy(previous, parents, from, to);
    moves[block] += propagators[block].advance(present, from, to, increments);
    if (tether != null) {
      tether.pull(parents, from, to, increments);
    }
    weights.weigh(block, increments);
  }

  /** Makes as many other walkers copies of these, as the last selection left them. */
  public void copyTo(Walkers others) {
    others.copy(previous, parents, 0, parents.length);
  }

  /** For each walker, the index of its parent in the last step: the live array. */
  public int[] parents() {
    return parents;
  }

  /** Each walker's ΔQ in the last step, before the selection: the live array. */
  public double[] currents() {
    return increments.current();
  }

  /** A walker's share of the weight in the last step, before the selection. */
  public double share(int walker) {
    return weights.expectedOffspring(walker) / parents.length;
  }

  /** A walker after the last step, before the selection, as numbers to draw. */
  public double[] picture(int walker) {
    return previous.picture(walker);
  }

  /** Of the weights of the last step. */
  public double effectiveSize() {
    return weights.effectiveSize();
  }

  public long moves() {
    return Arrays.stream(moves).sum();
  }
}
