package org.tiltbench.samplers.rules.internal;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.tiltbench.language.internal.model.Expression;
import org.tiltbench.language.internal.model.Rules;
import org.tiltbench.language.internal.model.Span;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.guided.Guidable;
import org.tiltbench.samplers.guided.Guides;
import org.tiltbench.samplers.guided.internal.LearnedBias;
import org.tiltbench.samplers.internal.Lazy;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.Dispersible;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;
import org.tiltbench.samplers.markov.internal.Overheads;

/**
 * A Markov chain given as rules, simulated exactly from its start state. Its states are never
 * listed.
 */
public final class RuleProcess implements Guidable, Dispersible {
  private static final int MOST_KEPT = 64;
  private static final int PILOTS = 4;

  /** The rates that a pilot may work out. */
  private static final double PILOT_WORK = 4e6;

  private final Rules rules;
  private final double bin;
  private final int[] start;
  private final Span jumps;
  private final Span dwells;
  private final boolean continuous;

  /** These take time on a large model, which may only be listed or solved. */
  private final Lazy<Dependencies> dependencies;

  private final Lazy<Moves> moves;
  private final Lazy<double[]> constantQs;
  private final Lazy<Dynamics> natural;
  private final Lazy<Habits> habits;

  /** Planners ask for the same again and again. */
  private final Map<Double, Dynamics> tilted = new ConcurrentHashMap<>();

  private final Map<Integer, Terms> terms = new ConcurrentHashMap<>();

  /** A distribution's bins have this width. */
  public RuleProcess(Rules rules, double bin) {
    Require.bin(bin);
    this.rules = rules;
    this.bin = bin;
    start = rules.start();
    jumps = Span.ofJumps(rules);
    dwells = Span.ofDwell(rules);
    continuous = !Span.inUnits(rules, bin);
    dependencies = new Lazy<>(() -> Dependencies.of(rules));
    moves = new Lazy<>(() -> Moves.of(rules, dependencies.get()));
    constantQs =
        new Lazy<>(
            () ->
                rules.moves().stream()
                    .mapToDouble(
                        move -> move.q() instanceof Expression.Constant q ? q.value() : Double.NaN)
                    .toArray());
    natural =
        new Lazy<>(
            () ->
                rules
                    .lattice()
                    .filter(lattice -> rules.dwell().isEmpty())
                    .flatMap(Attempts::of)
                    .orElseGet(() -> new Jumping(null)));
    habits = new Lazy<>(() -> new Habits(this));
  }

  Dependencies dependencies() {
    return dependencies.get();
  }

  Walker walker(@Nullable Field field) {
    return new Walker(rules, moves.get(), dependencies.get(), field);
  }

  Field field(double lambda, Field.@Nullable Guidance guidance) {
    return new Field(
        lambda,
        constantQs.get(),
        guidance == null ? dependencies.get() : guidance.terms.dependencies,
        guidance);
  }

  private Walker at(int[] state, @Nullable Field field) {
    Walker walker = walker(field);
    System.arraycopy(state, 0, walker.state, 0, state.length);
    walker.settle();
    return walker;
  }

  /** Gillespie's method at the natural rates, or under a tilt. */
  private final class Jumping implements Dynamics, Overheads {
    private static final double PRICE = 8;

    private final @Nullable Field field;
    private final double moveRate;

    Jumping(@Nullable Field field) {
      this.field = field;
      // A lattice may take far longer than a pilot to fill from its start.
      moveRate =
          rules.discrete()
              ? 1
              : jumpRate(
                  field,
                  field != null && !(natural() instanceof Jumping)
                      ? habits.get().ends
                      : List.of(start));
    }

    @Override
    public double moveRate() {
      return moveRate;
    }

    @Override
    public double restart() {
      return 1 + rules.moves().size() / 16.0;
    }

    @Override
    public double price() {
      return PRICE;
    }

    @Override
    public Propagator over(double interval, UniformRandomProvider random) {
      Gillespie general =
          new Gillespie(
              walker(field),
              rules.discrete(),
              new Gillespie.Tally(false, true, 0, restart(), 1),
              interval,
              random);
      return field == null
              && !rules.discrete()
              && moves.get() instanceof CompiledMoves compiled
              && compiled.few()
          ? new FewMoves(rules, compiled, general, restart(), interval, random)
          : general;
    }
  }

  private int pilotJumps() {
    return (int)
        Math.max(
            100,
            Math.min(
                1000 + 2.0 * size(),
                PILOT_WORK / PILOTS / (1 + dependencies.get().meanAffected())));
  }

  /** Of a few walkers from these states, until they end or stop. */
  private double jumpRate(@Nullable Field field, List<int[]> origins) {
    UniformRandomProvider random = new Seed(0).child("pace").stream();
    int most = pilotJumps();
    double count = 0;
    double time = 0;
    for (int pilot = 0; pilot < PILOTS; pilot++) {
      Walker walker = at(origins.get(pilot % origins.size()), field);
      for (int jump = 0; jump < most && walker.escape() > 0; jump++, count++) {
        time += 1 / walker.escape();
        walker.make(walker.choose(random.nextDouble()));
      }
    }
    return count == 0 ? 1 : count / time;
  }

  /** The jumps that it makes in unit time, without those that are only attempted. */
  public double jumpRate() {
    return rules.discrete() ? 1 : jumpRate(null, List.of(start));
  }

  @Override
  public States walkers(int count) {
    return new States(
        start.length, rules.lattice().map(States::bitsOf).orElse(Integer.SIZE), count);
  }

  @Override
  public long start(Walkers walkers, int from, int to, UniformRandomProvider random) {
    for (int walker = from; walker < to; walker++) {
      ((States) walkers).store(walker, start);
    }
    return (long) (startCost() * (to - from));
  }

  @Override
  public long disperse(Walkers walkers, int from, int to, UniformRandomProvider random) {
    return new Dispersal(rules, moves.get()).spread((States) walkers, from, to, random);
  }

  @Override
  public double startCost() {
    return 1 + start.length / 16.0;
  }

  @Override
  public boolean stationary() {
    return false;
  }

  @Override
  public Dynamics natural() {
    return natural.get();
  }

  @Override
  public Dynamics tilted(double lambda) {
    if (lambda == 0 || jumps.size() == 0) {
      return natural();
    }
    if (tilted.size() > MOST_KEPT) {
      tilted.clear();
    }
    return tilted.computeIfAbsent(lambda, unused -> new Jumping(field(lambda, null)));
  }

  @Override
  public Guides guides(double lambda, int mostFeatures) {
    Require.within(
        "for guided-cloning, the size of lambda times q",
        Double.isFinite(jumps.size()) ? Math.abs(lambda) * jumps.size() : 0,
        0,
        Field.STRONGEST);
    Habits seen = habits.get();
    Terms own =
        terms.computeIfAbsent(
            mostFeatures,
            most ->
                new Terms(
                    rules
                        .lattice()
                        .map(lattice -> Patterns.of(lattice, most))
                        .orElseGet(() -> Curves.of(rules.variables(), seen, most)),
                    rules,
                    dependencies.get()));
    Walker usual = at(seen.ends.get(0), null);
    int count = rules.moves().size();
    return new RuleGuides(
        this,
        own,
        lambda,
        (1.0 + IntStream.range(0, count).filter(usual::canMake).count()) / (1 + count));
  }

  @Override
  public Dynamics biased(double lambda) {
    return new LearnedBias(this, lambda);
  }

  @Override
  public double extremeCurrent(boolean upwards, double time) {
    double jump = upwards ? jumps.greatest() : jumps.least();
    double dwelt = time * (upwards ? dwells.greatest() : dwells.least());
    return rules.discrete()
        ? dwelt + jump * time
        : jump == 0 ? dwelt : jump * Double.POSITIVE_INFINITY;
  }

  /** The paths that never leave a state which walkers have met. */
  @Override
  public double leastPsi(double lambda, double time) {
    return rules.discrete()
        ? Double.NEGATIVE_INFINITY
        : Stream.concat(
                Stream.of(start),
                Double.isFinite(time) ? Stream.empty() : habits.get().ends.stream())
            .map(state -> at(state, null))
            .mapToDouble(walker -> lambda * walker.dwell() - walker.escape())
            .max()
            .orElseThrow();
  }

  @Override
  public double bin() {
    return bin;
  }

  @Override
  public boolean continuous() {
    return continuous;
  }

  @Override
  public boolean discreteClock() {
    return rules.discrete();
  }

  @Override
  public int size() {
    return start.length;
  }

  @Override
  public double relaxationTime() {
    return habits.get().relaxationTime;
  }
}
