package org.tiltbench.samplers.rules.internal;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.guided.Guide;
import org.tiltbench.samplers.guided.Guides;
import org.tiltbench.samplers.guided.internal.LocalGuide;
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

  /** The products and sums of a lattice that take as long as one. */
  private static final double PRODUCTS_IN_MOVE = 5;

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
    int moves = terms.dependencies.affected.length;
    double affected = terms.dependencies.meanAffected();
    tally =
        terms
            .couplings
            .map(
                own ->
                    new Gillespie.Tally(
                        true,
                        false,
                        lambda,
                        2 + moves + own.literals.length / 2.0 / PRODUCTS_IN_MOVE,
                        8 + (own.meanUses() + affected + 3 * Math.sqrt(moves)) / PRODUCTS_IN_MOVE))
            .orElseGet(
                () ->
                    new Gillespie.Tally(
                        true, false, lambda, 2 + moves * steering, 4 + affected * steering));
  }

  @Override
  public int features() {
    return terms.features;
  }

  @Override
  public double cost() {
    return terms.dependencies.affected.length
        + terms.features
        + terms.couplings.map(own -> 4.0 * own.literals.length).orElse(0.0);
  }

  @Override
  public Optional<Guide> at(double[] coefficients) {
    if (!Arrays.stream(coefficients)
        .allMatch(coefficient -> Math.abs(coefficient) <= LARGEST_COEFFICIENT)) {
      return Optional.empty();
    }
    Field.Guidance guidance = new Field.Guidance(terms, coefficients.clone());
    if (terms.couplings.isEmpty()) {
      return Optional.of(new RuleGuide(guidance));
    }
    GuidedLattice.Factors factors =
        new GuidedLattice.Factors(terms.couplings.get(), lambda, coefficients);
    return factors.bounded ? Optional.of(new LatticeGuide(guidance, factors)) : Optional.empty();
  }

  /** The same guide, by a quicker way. */
  private final class LatticeGuide extends RuleGuide {
    private final GuidedLattice.Factors factors;

    LatticeGuide(Field.Guidance guidance, GuidedLattice.Factors factors) {
      super(guidance);
      this.factors = factors;
    }

    private GuidedLattice lattice() {
      return new GuidedLattice(
          terms.couplings.orElseThrow(),
          factors,
          process.dependencies(),
          terms.dependencies,
          lambda);
    }

    @Override
    public Local local(Walkers walkers, int index, double[] slopes) {
      GuidedLattice lattice = lattice();
      lattice.load((States) walkers, index);
      lattice.slopes(slopes);
      return new Local(lattice.growth(), super.moveRate(lattice.escape()));
    }

    @Override
    Propagator over(double interval, boolean counted, UniformRandomProvider random) {
      return lattice().over(interval, tally.counting(counted), random);
    }
  }

  private class RuleGuide implements LocalGuide {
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
      return new Local(walker.excess() + lambda * walker.dwell(), moveRate(walker.escape()));
    }

    private double moveRate(double escape) {
      return tally.jump() * (process.discreteClock() ? 1 : escape);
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
    public double[] features(Walkers walkers, int index) {
      return terms.values(((States) walkers).of(index));
    }

    @Override
    public Propagator counting(double interval, UniformRandomProvider random) {
      return over(interval, true, random);
    }

    @Override
    public double overhead() {
      return tally.setUp();
    }

    @Override
    public Propagator over(double interval, UniformRandomProvider random) {
      return over(interval, false, random);
    }

    Propagator over(double interval, boolean counted, UniformRandomProvider random) {
      return new Gillespie(
          process.walker(field),
          process.discreteClock(),
          tally.counting(counted),
          interval,
          random);
    }
  }
}
