package org.tiltbench.samplers.exclusion;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.guided.Guidable;
import org.tiltbench.samplers.guided.Guides;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Walkers;

/** The simple exclusion process on an open chain, simulated exactly in continuous time. */
public final class ExclusionProcess implements Guidable {
  /** Kundu, Sabhapandit and Dhar, fig. 1: rates of 3 become 3.8 and 2.2. */
  private static final double PAPER_END_BIAS = 0.8 / 3;

  /** Their fig. 2: one direction hops four times as fast. */
  private static final double PAPER_BULK_BIAS = 4;

  private final OpenChain chain;
  private final Current current;
  private final BondRates rates;
  private final Dynamics natural;
  private final StationaryStart start;

  public ExclusionProcess(OpenChain chain, Current current) {
    this.chain = chain;
    this.current = current;
    rates = BondRates.of(chain.sites(), chain.left(), chain.hopping(), chain.right());
    natural = new NaturalHops(rates, current);
    start = new StationaryStart(chain, rates);
  }

  public OpenChain chain() {
    return chain;
  }

  public Current current() {
    return current;
  }

  @Override
  public Walkers walkers(int count) {
    return new Lattices(chain.sites(), count);
  }

  @Override
  public long start(Walkers walkers, int from, int to, UniformRandomProvider random) {
    return start.draw((Lattices) walkers, from, to, random);
  }

  @Override
  public double startCost() {
    return start.cost();
  }

  @Override
  public double extremeCurrent(boolean upwards, double time) {
    boolean oneWay =
        IntStream.rangeClosed(0, chain.sites())
            .filter(current::counts)
            .allMatch(bond -> (upwards ? rates.right(bond) : rates.left(bond)) == 0);
    return oneWay ? 0 : Guidable.super.extremeCurrent(upwards, time);
  }

  @Override
  public boolean startsExactly() {
    return start.exact();
  }

  @Override
  public Dynamics natural() {
    return natural;
  }

  @Override
  public Dynamics tilted(double lambda) {
    return at(rates.driven(countingField(lambda)));
  }

  @Override
  public Dynamics biased(double lambda) {
    return at(rates.driven(MeanField.share(rates, countingField(lambda))));
  }

  @Override
  public Guides guides(double lambda, int mostFeatures) {
    return new ClusterGuides(rates, countingField(lambda), mostFeatures);
  }

  @Override
  public List<Dynamics> paperBiases() {
    return chain.sites() == 1
        ? List.of(endBias(-PAPER_END_BIAS), endBias(PAPER_END_BIAS))
        : List.of(bulkBias(1, PAPER_BULK_BIAS), bulkBias(PAPER_BULK_BIAS, 1));
  }

  @Override
  public boolean discreteClock() {
    return false;
  }

  @Override
  public int size() {
    return chain.sites();
  }

  @Override
  public double relaxationTime() {
    return start.relaxationTime();
  }

  private double[] countingField(double lambda) {
    return IntStream.rangeClosed(0, chain.sites())
        .mapToDouble(bond -> current.counts(bond) ? lambda : 0)
        .toArray();
  }

  private Dynamics endBias(double bias) {
    Reservoir left = new Reservoir(chain.left().in() * (1 + bias), chain.left().out() * (1 - bias));
    Reservoir right =
        new Reservoir(chain.right().in() * (1 - bias), chain.right().out() * (1 + bias));
    return at(BondRates.of(chain.sites(), left, chain.hopping(), right));
  }

  private Dynamics bulkBias(double right, double left) {
    Hopping hopping = new Hopping(chain.hopping().right() * right, chain.hopping().left() * left);
    return at(BondRates.of(chain.sites(), chain.left(), hopping, chain.right()));
  }

  private Dynamics at(BondRates changed) {
    return new BiasedHops(rates, changed, current);
  }
}
