package org.tiltbench.reference.internal.boxmap;

import java.util.List;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.reference.internal.finite.Bins;
import org.tiltbench.reference.internal.finite.Histogram;
import org.tiltbench.reference.internal.finite.Law;
import org.tiltbench.reference.internal.numerics.Lazy;
import org.tiltbench.reference.internal.numerics.Logs;

/** The integrals of the box map's density, each a sum of positive closed forms over its slabs. */
public final class BoxLaw implements Law, RadialLaw {
  private static final double END = Double.POSITIVE_INFINITY;

  private final BoxDensity density;
  private final Bins bins;
  private final List<Slab> slabs;
  private final double farthest;
  private final Lazy<Histogram> binned = new Lazy<>(this::tabulate);

  public BoxLaw(double slope, int time, Bins bins) {
    density = new BoxDensity(slope, time);
    this.bins = bins;
    slabs = density.between(0, END);
    Slab last = slabs.get(slabs.size() - 1);
    farthest = last.middle() + last.width() / 2;
  }

  private static double logMomentOf(List<Slab> part, double lambda) {
    return Logs.sum(part.stream().mapToDouble(slab -> slab.logMoment(lambda)).toArray());
  }

  private Bounded logMass(double from, double to) {
    double log = Math.min(0, logMomentOf(density.between(from, to), 0));
    return new Bounded(log, log == Logs.ZERO ? 0 : density.error(-log));
  }

  /** If the support ends on an edge, rounding of that edge must not leave a sliver past it. */
  private Histogram tabulate() {
    long last = bins.indexOf(farthest - 2 * Bins.TOLERANCE * bins.width());
    return bins.tabulate(
        0, last, k -> logMass(bins.lowerEdge(k), k == last ? END : bins.lowerEdge(k + 1)));
  }

  @Override
  public Bounded logMoment(double lambda) {
    double log = logMomentOf(slabs, lambda);
    return new Bounded(log, density.error(Math.abs(log) + Math.abs(lambda) * farthest));
  }

  @Override
  public Bounded logProbability(long k) {
    return binned.get().logProbability(k);
  }

  @Override
  public Bounded logTail(double threshold) {
    return threshold <= 0 ? new Bounded(0, 0) : logMass(threshold, END);
  }

  @Override
  public Support span(double logFloor) {
    return binned.get().span(logFloor);
  }

  /** ⟨r⟩ under the weight exp(λr). */
  public double tiltedMean(double lambda) {
    double logZ = logMomentOf(slabs, lambda);
    return slabs.stream()
        .mapToDouble(slab -> Math.exp(slab.logMoment(lambda) - logZ) * slab.tiltedMean(lambda))
        .sum();
  }

  @Override
  public double logDensity(double r) {
    return density.logDensity(r);
  }

  @Override
  public double logMomentAbove(double threshold, double lambda) {
    if (threshold <= 0) {
      return lambda == 0 ? 0 : logMomentOf(slabs, lambda);
    }
    return logMomentOf(density.between(threshold, END), lambda);
  }

  /** Goes downhill through the slabs, with the plain probability of those already passed. */
  @Override
  public double uniformAcceptance(double lambda) {
    double logUphill = Logs.ZERO;
    double[] terms = new double[slabs.size()];
    for (int i = 0; i < terms.length; i++) {
      Slab slab = slabs.get(lambda >= 0 ? terms.length - 1 - i : i);
      double logWithin = slab.logMass() + Math.log((1 - Math.abs(slab.lean(lambda))) / 2);
      terms[i] = slab.logMoment(lambda) + Logs.add(logUphill, logWithin);
      logUphill = Logs.add(logUphill, slab.logMass());
    }
    return Math.min(1, 2 * Math.exp(Logs.sum(terms) - logMomentOf(slabs, lambda)));
  }
}
