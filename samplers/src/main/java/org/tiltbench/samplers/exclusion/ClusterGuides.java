package org.tiltbench.samplers.exclusion;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.guided.Guide;
import org.tiltbench.samplers.guided.Guides;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;

/**
 * The open chain's guides at one tilt. With no coefficients, ln h spreads the counting field evenly
 * over the bonds.
 */
final class ClusterGuides implements Guides {
  /** The tables of a guide, and the cost of a hop, grow as their square. */
  private static final int MOST_SITES = 200;

  private final BondRates rates;
  private final double[] counting;
  private final Clusters clusters;

  ClusterGuides(BondRates rates, double[] counting, int mostFeatures) {
    Require.within("for guided-cloning, sites", rates.sites(), 1, MOST_SITES);
    this.rates = rates;
    this.counting = counting;
    clusters = new Clusters(rates.sites(), mostFeatures);
  }

  @Override
  public int features() {
    return clusters.count();
  }

  @Override
  public double cost() {
    return 20.0 * clusters.terms() + 100.0 * Math.pow(rates.sites() + 2, 2);
  }

  @Override
  public Optional<Guide> at(double[] coefficients) {
    Map<List<Integer>, Double> logGuide = new LinkedHashMap<>();
    double even = StatUtils.mean(counting);
    double gauge = 0;
    for (int site = 1; site <= rates.sites(); site++) {
      gauge += even - counting[site - 1];
      logGuide.put(List.of(site), gauge);
    }
    clusters.expand(coefficients, logGuide);
    GuidedRates table = new GuidedRates(rates, counting, logGuide);
    return table.bounded() ? Optional.of(new ClusterGuide(logGuide, table)) : Optional.empty();
  }

  private final class ClusterGuide implements Guide {
    private final Map<List<Integer>, Double> logGuide;
    private final GuidedRates table;

    ClusterGuide(Map<List<Integer>, Double> logGuide, GuidedRates table) {
      this.logGuide = logGuide;
      this.table = table;
    }

    @Override
    public Local local(Walkers walkers, int walker, double[] slopes) {
      Lattices lattices = (Lattices) walkers;
      GuidedHops hops = new GuidedHops(table);
      double total = hops.load(lattices, walker);
      if (slopes.length > 0) {
        int[] occupied = new int[rates.sites() + 1];
        Arrays.setAll(occupied, site -> site == 0 ? 1 : lattices.read(walker, site + 1, 1));
        double[] flow = new double[rates.sites() + 1];
        Arrays.setAll(
            flow,
            bond ->
                rates.openDirection(bond, lattices.read(walker, bond + 1, 2)) * hops.rate(bond));
        clusters.slopes(occupied, flow, slopes);
      }
      return new Local(total - hops.escape(), total * table.hopCost());
    }

    @Override
    public double logValue(Walkers walkers, int walker) {
      Lattices lattices = (Lattices) walkers;
      double sum = 0;
      for (Map.Entry<List<Integer>, Double> term : logGuide.entrySet()) {
        double product = term.getValue();
        for (int site : term.getKey()) {
          product *= lattices.occupied(walker, site) ? 1 : 0;
        }
        sum += product;
      }
      return sum;
    }

    @Override
    public double overhead() {
      return table.loadCost();
    }

    @Override
    public Propagator over(double interval, UniformRandomProvider random) {
      return new GuidedHops(table).over(interval, random);
    }
  }
}
