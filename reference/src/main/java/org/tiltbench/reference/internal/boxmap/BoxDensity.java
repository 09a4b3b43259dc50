package org.tiltbench.reference.internal.boxmap;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tiltbench.reference.internal.numerics.Logs;

/**
 * The piecewise-constant density of r = |x − ½| under the box map. The density of x is symmetric
 * about ½, so only x ≥ ½ is kept. Every cell has its steps at the same cuts, which stay exact.
 */
public final class BoxDensity {
  private final FixedPoint numbers;
  private final BigInteger[] cuts;
  private final double[] middles;
  private final double[] widths;
  private final double[] logWidths;

  /** By cell, and then by the cut below. */
  private final double[][] logDensity;

  private final double error;
  private final double errorPerDepth;

  public BoxDensity(double slope, int time) {
    BoxIntervals chain = new BoxIntervals(slope, time);
    numbers = chain.numbers;
    TreeSet<BigInteger> ends = new TreeSet<>();
    chain.states.forEach(part -> ends.addAll(List.of(part.from(), part.to())));
    cuts = ends.toArray(new BigInteger[0]);
    middles = perStretch(j -> numbers.toDouble(cuts[j].add(cuts[j + 1])) / 2);
    widths = perStretch(j -> numbers.toDouble(cuts[j + 1].subtract(cuts[j])));
    logWidths = perStretch(j -> numbers.log(cuts[j + 1].subtract(cuts[j])));
    logDensity = new double[chain.equation.greatest() + 1][];
    Arrays.setAll(logDensity, cell -> perStretch(j -> Logs.ZERO));
    for (int state = 0; state < chain.states.size(); state++) {
      spread(chain, state);
    }
    error = chain.equation.error();
    errorPerDepth = (chain.states.size() + 16) * Logs.EPSILON;
  }

  private double[] perStretch(IntToDoubleFunction value) {
    return IntStream.range(0, cuts.length - 1).mapToDouble(value).toArray();
  }

  private void spread(BoxIntervals chain, int state) {
    BoxIntervals.Interval part = chain.states.get(state);
    int from = stretchOf(part.from());
    int to = stretchOf(part.to());
    double logHeight = Logs.LN2 - numbers.log(part.length());
    for (int cell = 0; cell < logDensity.length; cell++) {
      double log = chain.equation.logProbability(state, cell) + logHeight;
      for (int j = from; j < to && log > Logs.ZERO; j++) {
        logDensity[cell][j] = Logs.add(logDensity[cell][j], log);
      }
    }
  }

  /** The last cut at or below a position within a cell. */
  private int stretchOf(BigInteger position) {
    int found = Arrays.binarySearch(cuts, position);
    return found >= 0 ? found : -found - 2;
  }

  /** The x of an r, moved into the tabulated cells. */
  private BigInteger position(double r) {
    return numbers.of(Math.max(0, Math.min(logDensity.length - 0.5, r))).add(numbers.half());
  }

  double logDensity(double r) {
    BigInteger x = position(r);
    int cell = numbers.floor(x);
    return r < 0 || cell == logDensity.length
        ? Logs.ZERO
        : logDensity[cell][stretchOf(x.subtract(numbers.whole(cell)))];
  }

  /** The slabs that hold any probability between two values of r, in order. */
  List<Slab> between(double from, double to) {
    BigInteger low = position(from);
    BigInteger high = position(to);
    List<Slab> slabs = new ArrayList<>();
    int lastCell = Math.min(logDensity.length - 1, numbers.floor(high));
    for (int cell = numbers.floor(low); cell <= lastCell; cell++) {
      BigInteger origin = numbers.whole(cell);
      addSlabs(cell, low.subtract(origin).max(BigInteger.ZERO), high.subtract(origin), slabs);
    }
    return slabs;
  }

  private void addSlabs(int cell, BigInteger low, BigInteger high, List<Slab> slabs) {
    int first = stretchOf(low);
    int last = Math.min(widths.length - 1, stretchOf(high));
    for (int j = first; j <= last; j++) {
      double middle = middles[j];
      double width = widths[j];
      double logWidth = logWidths[j];
      if (j == first || j == last) {
        BigInteger from = low.max(cuts[j]);
        BigInteger to = high.min(cuts[j + 1]);
        middle = numbers.toDouble(from.add(to)) / 2;
        width = numbers.toDouble(to.subtract(from));
        logWidth = numbers.log(to.subtract(from));
      }
      double logMass = logDensity[cell][j] + logWidth;
      if (logMass > Logs.ZERO) {
        slabs.add(new Slab(cell - 0.5 + middle, width, logMass));
      }
    }
  }

  /** The error of a logarithm of a sum over slabs, whose terms have about this magnitude. */
  double error(double magnitude) {
    return error + errorPerDepth * (Math.log(2.0 * cuts.length * logDensity.length) + magnitude);
  }
}
