package org.tiltbench.reference.internal.mrsos;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.reference.internal.finite.Law;
import org.tiltbench.reference.internal.numerics.Logs;

/** The law of M, or of m = M/N, after a number of sweeps. */
public final class Magnetisation implements Law {
  /** Keeps a fraction that equals a threshold from passing it by rounding. */
  private static final double TIE = 1e-12;

  private final double[] values;
  private final double[] logs;
  private final NavigableMap<Long, Double> bins = new TreeMap<>();
  private final double tie;
  private final double rounding;

  public Magnetisation(Growth growth, int sweeps, boolean perSpin, double bin) {
    double[][] joint = growth.logLaw(sweeps);
    NavigableMap<Double, Double> atoms = new TreeMap<>();
    for (int spins = 0; spins < joint.length; spins++) {
      for (int up = 0; up <= spins; up++) {
        double total = 2 * up - spins;
        atoms.merge(perSpin && spins > 0 ? total / spins : total, joint[spins][up], Logs::add);
      }
    }
    values = atoms.keySet().stream().mapToDouble(x -> x).toArray();
    logs = atoms.values().stream().mapToDouble(x -> x).toArray();
    atoms.forEach((value, log) -> bins.merge(index(value, bin), log, Logs::add));
    tie = perSpin ? TIE : 0;
    // All terms are positive, so rounding is counted: that of each attempt, and of the longest sum.
    int attempts = joint.length - 1;
    double longestSum = growth.coupling() == 0 ? values.length : Math.scalb(1.0, attempts) + 1e5;
    rounding = Logs.EPSILON * (attempts * (6.0 * growth.width() + 64) + longestSum);
  }

  /**
   * The inner rounding makes a fraction on the border of two bins a tie, which goes to the even.
   */
  private static long index(double value, double bin) {
    return (long) Math.rint(Math.rint(value / bin * 0x1p30) / 0x1p30);
  }

  @Override
  public Bounded logMoment(double lambda) {
    double[] terms = new double[logs.length];
    Arrays.setAll(terms, i -> logs[i] + lambda * values[i]);
    double log = Logs.sum(terms);
    // Errors count in proportion to the terms' shares, and grow with the size of their logarithms.
    double size = 0;
    for (int i = 0; i < terms.length; i++) {
      size += Math.exp(terms[i] - log) * (Math.abs(logs[i]) + Math.abs(lambda * values[i]));
    }
    return new Bounded(log, error(size));
  }

  @Override
  public Bounded logProbability(long index) {
    return bounded(bins.getOrDefault(index, Logs.ZERO));
  }

  @Override
  public Bounded logTail(double threshold) {
    // Adding the tie also turns −0 into 0, which the search would tell apart.
    int found = Arrays.binarySearch(values, threshold + tie);
    int first = found >= 0 ? found + 1 : -found - 1;
    return bounded(Math.min(0, Logs.sum(Arrays.copyOfRange(logs, first, logs.length))));
  }

  @Override
  public Support span(double logFloor) {
    List<Long> likely =
        bins.entrySet().stream()
            .filter(e -> e.getValue() >= logFloor)
            .map(Map.Entry::getKey)
            .toList();
    if (likely.isEmpty()) {
      throw new NoExactAnswerException("no bin has ln P of at least " + logFloor);
    }
    return new Support(likely.get(0), likely.get(likely.size() - 1));
  }

  private Bounded bounded(double log) {
    return new Bounded(log, log == Logs.ZERO ? 0 : error(Math.abs(log)));
  }

  private double error(double sizeOfLogarithm) {
    return rounding * (1 + sizeOfLogarithm);
  }
}
