package org.tiltbench.samplers.brownian;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.guided.Guide;
import org.tiltbench.samplers.guided.Guides;
import org.tiltbench.samplers.internal.Lazy;
import org.tiltbench.samplers.markov.Normals;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;
import org.tiltbench.samplers.markov.internal.Coordinates;

/**
 * A guide whose logarithm φ is a Fourier series. With F the force and u = φ′ + λf/temperature, the
 * drift is F + 2·temperature·u, and the local growth rate F·u + temperature·(u² + φ″).
 *
 * <p>That rate is the continuous process's, so the error of the time step vanishes with its
 * variance.
 */
final class FourierGuide implements Guide {
  private static final double TURN = 2 * Math.PI;
  private static final int MOST_MODES = 40;

  /**
   * Interpolating between these errs far less than the time step, and it too not at all if flat.
   */
  private static final int KNOTS = 1024;

  /** Walkers that step together, so that none waits for its own last step. */
  private static final int ABREAST = 32;

  private static final int MOVES_IN_STEP = 2;

  private final BrownianRing ring;
  private final double lambda;
  private final double[] coefficients;
  private final Lazy<double[]> drifts = new Lazy<>(() -> tabulate(Point::drift));
  private final Lazy<double[]> growths = new Lazy<>(() -> tabulate(Point::growth));

  private record Point(double logValue, double drift, double growth) {}

  static Guides family(BrownianRing ring, double lambda, int mostFeatures) {
    return new Guides() {
      @Override
      public int features() {
        return 2 * Math.min(MOST_MODES, mostFeatures / 2);
      }

      @Override
      public double cost() {
        return KNOTS * (4 + features() / 8.0);
      }

      @Override
      public Optional<Guide> at(double[] coefficients) {
        return Optional.of(new FourierGuide(ring, lambda, coefficients));
      }
    };
  }

  private FourierGuide(BrownianRing ring, double lambda, double[] coefficients) {
    this.ring = ring;
    this.lambda = lambda;
    this.coefficients = coefficients;
  }

  /** Mode k is divided by k², so that each adds about as much to the growth rate. */
  private Point at(double x, double[] slopes) {
    double firstCosine = Math.cos(TURN * x);
    double firstSine = Math.sin(TURN * x);
    double temperature = ring.temperature();
    double force = ring.force() + TURN * ring.amplitude() * firstSine;
    double[] waves = new double[coefficients.length];
    double value = 0;
    double slope = lambda * ring.force() / temperature;
    double curvature = 0;
    for (int i = 0, k = 1; i < waves.length; i += 2, k++) {
      waves[i] = i == 0 ? firstCosine : waves[i - 2] * firstCosine - waves[i - 1] * firstSine;
      waves[i + 1] = i == 0 ? firstSine : waves[i - 1] * firstCosine + waves[i - 2] * firstSine;
      double mode = coefficients[i] * waves[i] + coefficients[i + 1] * waves[i + 1];
      value += mode / (k * k);
      slope += TURN / k * (coefficients[i + 1] * waves[i] - coefficients[i] * waves[i + 1]);
      curvature -= TURN * TURN * mode;
    }
    double drift = force + 2 * temperature * slope;
    for (int i = 0, k = 1; i < slopes.length; i += 2, k++) {
      slopes[i] = -TURN * (drift / k * waves[i + 1] + TURN * temperature * waves[i]);
      slopes[i + 1] = TURN * (drift / k * waves[i] - TURN * temperature * waves[i + 1]);
    }
    return new Point(value, drift, force * slope + temperature * (slope * slope + curvature));
  }

  private double[] tabulate(ToDoubleFunction<Point> part) {
    return IntStream.range(0, KNOTS)
        .mapToObj(i -> at((double) i / KNOTS, new double[0]))
        .mapToDouble(part)
        .toArray();
  }

  private static double lookUp(double[] table, double x) {
    double below = Math.floor(x * KNOTS);
    int knot = (int) (long) below;
    double first = table[knot & (KNOTS - 1)];
    return first + (x * KNOTS - below) * (table[(knot + 1) & (KNOTS - 1)] - first);
  }

  @Override
  public Local local(Walkers walkers, int walker, double[] slopes) {
    return new Local(
        at(((Coordinates) walkers).values()[walker], slopes).growth(), MOVES_IN_STEP / ring.step());
  }

  @Override
  public double logValue(Walkers walkers, int walker) {
    return at(((Coordinates) walkers).values()[walker], new double[0]).logValue();
  }

  @Override
  public double overhead() {
    return 8 + coefficients.length / 4;
  }

  /** Heun's steps, and the trapezoidal rule. */
  @Override
  public Propagator over(double interval, UniformRandomProvider random) {
    double[] drift = drifts.get();
    double[] growth = growths.get();
    Normals noise = Normals.of(random);
    double[] normals = new double[ABREAST];
    long steps = ring.normals(interval);
    double h = interval / steps;
    double spread = Math.sqrt(2 * ring.temperature() * h);
    return (walkers, from, to, increments) -> {
      double[] x = ((Coordinates) walkers).values();
      double[] sums = increments.logLikelihoodRatio();
      for (int i = from; i < to; i++) {
        sums[i] = lookUp(growth, x[i]) / 2;
      }
      for (int first = from; first < to; first += ABREAST) {
        int end = Math.min(to, first + ABREAST);
        for (long step = 0; step < steps; step++) {
          noise.fill(normals, end - first);
          for (int i = first; i < end; i++) {
            double free = x[i] + spread * normals[i - first];
            double before = h * lookUp(drift, x[i]);
            x[i] = free + (before + h * lookUp(drift, free + before)) / 2;
            sums[i] += lookUp(growth, x[i]);
          }
        }
      }
      for (int i = from; i < to; i++) {
        sums[i] = h * (sums[i] - lookUp(growth, x[i]) / 2);
        x[i] -= Math.floor(x[i]);
      }
      return MOVES_IN_STEP * steps * (to - from);
    };
  }
}
