package org.tiltbench.samplers.rules.internal;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.guided.Guide;
import org.tiltbench.samplers.guided.Guides;
import org.tiltbench.samplers.guided.internal.Straying;
import org.tiltbench.samplers.internal.Chance;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;

/** The guides of a model given as rules, at one tilt. */
final class RuleGuides implements Guides {
  /** Terms that take as long as one plain move, and the moves that a rate's exponential takes. */
  private static final double TERMS_IN_MOVE = 1.5;

  private static final double EXPONENTIAL = 3;

  /** A coefficient past this could take a rate out of the range of doubles. */
  private static final double LARGEST_COEFFICIENT = 25;

  private final RuleProcess process;
  private final Terms terms;
  private final double lambda;
  private final Gillespie.Tally tally;

  /** That share of the moves is enabled in a usual state. */
  RuleGuides(RuleProcess process, Terms terms, double lambda, double enabled) {
    this.process = process;
    this.terms = terms;
    this.lambda = lambda;
    double steering = 0.25 + enabled * (EXPONENTIAL + terms.meanChanged() / TERMS_IN_MOVE);
    tally =
        new Gillespie.Tally(
            true,
            lambda,
            2 + terms.dependencies.affected.length * steering,
            4 + terms.dependencies.meanAffected() * steering);
  }

  @Override
  public int features() {
    return terms.features;
  }

  @Override
  public double cost() {
    return terms.dependencies.affected.length + terms.features;
  }

  @Override
  public Optional<Guide> at(double[] coefficients) {
    return Arrays.stream(coefficients)
            .allMatch(coefficient -> Math.abs(coefficient) <= LARGEST_COEFFICIENT)
        ? Optional.of(new RuleGuide(new Field.Guidance(terms, coefficients.clone())))
        : Optional.empty();
  }

  private final class RuleGuide implements Guide, Straying {
    private final Field.Guidance guidance;
    private final Field field;

    RuleGuide(Field.Guidance guidance) {
      this.guidance = guidance;
      field = process.field(lambda, guidance);
    }

    @Override
    public Local local(Walkers walkers, int index, double[] slopes) {
      Walker walker = process.walker(field);
      ((States) walkers).load(index, walker.state);
      walker.settle();
      walker.slopes(guidance, slopes);
      return new Local(
          walker.excess() + lambda * walker.dwell(),
          tally.jump() * (process.discreteClock() ? 1 : walker.escape()));
    }

    @Override
    public double logValue(Walkers walkers, int index) {
      return terms.all(((States) walkers).of(index), guidance.coefficients);
    }

    @Override
    public long stray(Walkers walkers, int count, UniformRandomProvider random) {
      Walker walker = process.walker(field);
      double[] sums = new double[terms.dependencies.affected.length];
      for (int index = 0; index < count; index++) {
        ((States) walkers).load(index, walker.state);
        walker.settle();
        Arrays.setAll(sums, move -> (move == 0 ? 0 : sums[move - 1]) + heldBack(walker, move));
        int move =
            sums.length == 0
                ? -1
                : Chance.search(sums, 0, sums.length, sums[sums.length - 1] * random.nextDouble());
        if (move >= 0 && walker.canMake(move)) {
          walker.make(move);
        }
        ((States) walkers).store(index, walker.state);
      }
      return (long) (count * (tally.setUp() + tally.jump()));
    }

    /**
     * Nearly the tilted rate of a move that is shut off, and next to nothing of one that is left
     * alone.
     */
    private double heldBack(Walker walker, int move) {
      if (!walker.canMake(move)) {
        return 0;
      }
      double tilt = lambda * walker.q(move);
      return walker.naturalRate(move)
          * Math.exp(tilt)
          * Math.pow(0.03 - Math.expm1(Math.min(0, walker.field(move) - tilt)), 2);
    }

    @Override
    public double overhead() {
      return tally.setUp();
    }

    @Override
    public Propagator over(double interval, UniformRandomProvider random) {
      return new Gillespie(process.walker(field), process.discreteClock(), tally, interval, random);
    }
  }
}
