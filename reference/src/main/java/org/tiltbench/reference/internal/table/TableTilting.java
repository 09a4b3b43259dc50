package org.tiltbench.reference.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tiltbench.reference.internal.chains.ContinuousClock;
import org.tiltbench.reference.internal.chains.Propagation;
import org.tiltbench.reference.internal.chains.ScaledSteps;
import org.tiltbench.reference.internal.chains.Tilting;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.numerics.Logs;
import org.tiltbench.reference.internal.numerics.Memo;
import org.tiltbench.reference.internal.numerics.MetzlerMatrix;
import org.tiltbench.reference.internal.numerics.WideSums;
import org.tiltbench.reference.internal.numerics.WideVector;

/**
 * The tilted matrices of a rate table. Each entry has its own exponent, since exp(λq) can leave the
 * range of doubles where ψ does not. Loops go on the diagonal.
 */
final class TableTilting implements Tilting {
  /** Multiplications that a finite time may take. */
  private static final double BUDGET = 1.5e9;

  /** The greatest ln of a ratio within an eigenvector that its int exponents hold safely. */
  private static final double MAX_RANGE = 1e8;

  private final RateTable table;

  /** The transitions that are not loops, and where those of each state begin among them. */
  private final int[] moves;

  private final int[] start;
  private final MetzlerMatrix generator;
  private final double[] height;
  private final Memo<Double, Propagation> recent = new Memo<>(2, this::build);

  TableTilting(RateTable table) {
    this.table = table;
    int n = table.states();
    start = new int[n + 1];
    double[] diagonal = new double[n];
    int[] arrivals = new int[n];
    IntStream.Builder found = IntStream.builder();
    int degree = 0;
    for (int i = 0; i < n; i++) {
      start[i + 1] = start[i];
      for (int e = table.start[i]; e < table.start[i + 1]; e++) {
        degree = Math.max(degree, Math.max(e + 1 - table.start[i], ++arrivals[table.to[e]]));
        if (table.to[e] != i) {
          found.add(e);
          start[i + 1]++;
          diagonal[i] -= table.rate[e];
        }
      }
    }
    moves = found.build().toArray();
    int[] column = Arrays.stream(moves).map(e -> table.to[e]).toArray();
    double[] value = Arrays.stream(moves).mapToDouble(e -> table.rate[e]).toArray();
    // One rounding for each term of a sum, and twelve for normalising, tilting and rescaling.
    generator = new MetzlerMatrix(start, column, value, diagonal, (degree + 12) * Logs.EPSILON / 2);
    height = new Potential(table, table.q).height;
  }

  @Override
  public MetzlerMatrix generator() {
    return generator;
  }

  @Override
  public Propagation tilted(double lambda) {
    return recent.get(lambda);
  }

  private Propagation build(double lambda) {
    double[] tilts = tilts(lambda);
    return table.discrete ? step(lambda, tilts) : flow(lambda, tilts);
  }

  private double[] tilts(double lambda) {
    return Arrays.stream(table.q).map(q -> lambda * q).toArray();
  }

  @Override
  public Propagation squaredWeights(double lambda) {
    if (!table.discrete) {
      Propagation tilted = tilted(lambda);
      ContinuousClock clock = new ContinuousClock(0, BUDGET);
      MetzlerMatrix squared = clock.squaredWeightsOfTiltedDynamics(tilted.matrix());
      checkRepresentable(squared.largestDiagonal(), lambda);
      return new Propagation(squared, tilted.guesses(), clock);
    }
    // A walker moves by U/K and gains the row sum K, so squared weights evolve by K·U.
    double[] tilts = tilts(lambda);
    double[] logRate = logRates(tilts);
    for (int i = 0; i < table.states(); i++) {
      double logSum = Logs.sum(Arrays.copyOfRange(logRate, table.start[i], table.start[i + 1]));
      for (int e = table.start[i]; e < table.start[i + 1]; e++) {
        tilts[e] += logSum;
      }
    }
    return step(lambda, tilts);
  }

  /** The continuous clock. The diagonal is λ·dwell − escape rate + Σ w(exp(λq) − 1) over loops. */
  private Propagation flow(double lambda, double[] tilts) {
    double rounding = rounding(lambda, tilts);
    WideSums rates = tiltedRates(tilts);
    double[] diagonal = new double[table.states()];
    double cancelled = 0;
    for (int i = 0; i < diagonal.length; i++) {
      diagonal[i] = lambda * table.dwell[i] + generator.diagonal[i];
      double magnitude = Math.abs(lambda * table.dwell[i]) - generator.diagonal[i];
      for (int e = table.start[i]; e < table.start[i + 1]; e++) {
        if (table.to[e] == i) {
          double gain = tilts[e] < 700 ? table.rate[e] * Math.expm1(tilts[e]) : rates.value(e);
          diagonal[i] += gain;
          magnitude += Math.abs(gain);
        }
      }
      checkRepresentable(magnitude, lambda);
      cancelled = Math.max(cancelled, magnitude - Math.abs(diagonal[i]));
    }
    double fastest = Arrays.stream(diagonal).map(Math::abs).max().orElseThrow();
    Balancing balancing = balance(lambda, tilts, Math.log(fastest + Double.MIN_NORMAL));
    checkRepresentable(Math.exp(balancing.lowest()), lambda);
    return new Propagation(
        matrix(rates, diagonal, rounding),
        guesses(lambda, balancing),
        new ContinuousClock(rounding * cancelled, BUDGET));
  }

  /** The discrete clock. The matrix is the tilted step, over a power of 2 near its root. */
  private Propagation step(double lambda, double[] tilts) {
    double rounding = rounding(lambda, tilts);
    Balancing balancing = balance(lambda, tilts, Logs.ZERO);
    // The ceiling keeps the root from overflowing, and leaves the most room below it.
    double ceiling = balancing.highest();
    double logScale = Math.max(ceiling - 500, Math.max(balancing.lowest(), Math.min(0, ceiling)));
    int twos = Math.abs(logScale) < 20 ? 0 : (int) (logScale / Logs.LN2);
    WideSums rates = tiltedRates(tilts);
    double[] diagonal = new double[table.states()];
    for (int i = 0; i < diagonal.length; i++) {
      for (int e = table.start[i]; e < table.start[i + 1]; e++) {
        rates.exponent[e] -= twos;
        diagonal[i] += table.to[e] == i ? rates.value(e) : 0;
      }
    }
    return new Propagation(
        matrix(rates, diagonal, rounding),
        guesses(lambda, balancing),
        new ScaledSteps(twos, BUDGET));
  }

  /** The rounding of an exponent is a relative error of its exponential. */
  private double rounding(double lambda, double[] tilts) {
    double largest = Arrays.stream(tilts).map(Math::abs).max().orElseThrow();
    if (largest * table.states() > MAX_RANGE) {
      throw new NoExactAnswerException(
          "lambda times the largest increment times the number of states is over 1e8 at lambda = "
              + lambda);
    }
    return generator.rounding + 2 * Logs.EPSILON * largest;
  }

  private static void checkRepresentable(double rate, double lambda) {
    if (!(rate < 1e290)) {
      throw new NoExactAnswerException(
          "the growth rate is too large for a double at lambda = " + lambda);
    }
  }

  private WideSums tiltedRates(double[] tilts) {
    return WideVector.exp(tilts.length, e -> tilts[e]).times(table.rate).toSums();
  }

  private double[] logRates(double[] tilts) {
    double[] logs = new double[tilts.length];
    Arrays.setAll(logs, e -> Math.log(table.rate[e]) + tilts[e]);
    return logs;
  }

  private MetzlerMatrix matrix(WideSums rates, double[] diagonal, double rounding) {
    double[] value = Arrays.stream(moves).mapToDouble(e -> rates.mantissa[e]).toArray();
    int[] twos = Arrays.stream(moves).map(e -> rates.exponent[e]).toArray();
    return new MetzlerMatrix(start, generator.column, value, twos, diagonal, rounding);
  }

  /** ln of the gauge that takes the tilt off a spanning tree. It is exact if Q is a gradient. */
  private double[] untilting(double lambda) {
    return Arrays.stream(height).map(v -> -lambda * v).toArray();
  }

  private Balancing balance(double lambda, double[] tilts, double floor) {
    return new Balancing(table, logRates(tilts), floor, untilting(lambda));
  }

  private List<WideVector> guesses(double lambda, Balancing balancing) {
    double[] logs = untilting(lambda);
    return List.of(
        balancing.gauge(), WideVector.ones(logs.length), WideVector.exp(logs.length, i -> logs[i]));
  }
}
