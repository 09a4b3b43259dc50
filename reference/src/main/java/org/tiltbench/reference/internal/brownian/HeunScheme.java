package org.tiltbench.reference.internal.brownian;

import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.core.TimeSteps;
import org.tiltbench.reference.internal.numerics.ComplexMatrix;

/**
 * Heun's steps. The entry (k, l) of one is ∫ exp(2πi(l − k)x) E[exp((θ − 2πik)Δx)] dx. The
 * integrand is analytic, periodic in x and Gaussian in the noise, so the trapezoid rule converges
 * geometrically in both.
 */
record HeunScheme(Washboard board, double step) implements RingDynamics {
  /** The Gaussian and its transform are below rounding past this many standard deviations. */
  private static final double REACH = 9;

  /** The most that the wavy force may change the logarithm of one step's weight. */
  private static final double MAX_CONTRAST = 30;

  @Override
  public Propagator shortest(Complex theta, int modes) {
    double contrast = Math.abs(theta.getReal()) * 2 * Math.PI * board.amplitude() * step;
    if (contrast > MAX_CONTRAST) {
      throw new NoExactAnswerException("the tilt is too strong for steps of " + step);
    }
    int size = 2 * modes + 1;
    int points = size + 2 * harmonics(theta, modes);
    Complex[][] moments = new Complex[points][];
    Complex[] roots = new Complex[points];
    for (int i = 0; i < points; i++) {
      double x = (double) i / points;
      moments[i] = moments(x, theta, modes);
      roots[i] = new Complex(Math.cos(2 * Math.PI * x), Math.sin(2 * Math.PI * x));
    }
    ComplexMatrix.Entries wave = (i, k) -> roots[Math.floorMod(i * (k - modes), points)];
    ComplexMatrix arrivals =
        ComplexMatrix.of(size, points, (k, i) -> moments[i][k].multiply(wave.at(-i, k)));
    ComplexMatrix matrix = arrivals.times(ComplexMatrix.of(points, size, wave)).times(1.0 / points);
    // Quadrature rounds more than a short exponential does.
    return new Propagator(matrix, logScale(theta.getReal()), step, 4);
  }

  @Override
  public Propagator over(double time, Complex theta, int modes) {
    TimeSteps steps = TimeSteps.of(time, step);
    return new HeunScheme(board, steps.length()).shortest(theta, modes).power(steps.count());
  }

  /** ln E[exp(θΔx)] without the potential. */
  private double logScale(double tilt) {
    return step * tilt * (board.force() + board.temperature() * tilt);
  }

  /** The harmonics of exp(a·step·F/2) for a = θ − 2πik, which are Bessel functions. */
  private int harmonics(Complex theta, int modes) {
    double argument = (theta.abs() + 2 * Math.PI * modes) * Math.PI * board.amplitude() * step;
    return (int) Math.ceil(argument + 6 * Math.cbrt(argument) + 6);
  }

  /** E[exp((θ − 2πik)Δx − logScale)] from x, for each mode k. */
  private Complex[] moments(double x, Complex theta, int modes) {
    double sigma = Math.sqrt(2 * board.temperature() * step);
    double tilt = theta.getReal();
    double spacing =
        2 * Math.PI / (REACH + 2 * Math.PI * sigma * (modes + 1 + harmonics(theta, modes)));
    double reach =
        Math.sqrt(REACH * REACH + 4 * Math.PI * board.amplitude() * step * Math.abs(tilt));
    int nodes = (int) Math.ceil(reach / spacing);
    double drift = board.drift(x);
    double[] re = new double[2 * modes + 1];
    double[] im = new double[2 * modes + 1];
    for (int j = -nodes; j <= nodes; j++) {
      // The tilt moves the Gaussian's centre to θσ.
      double z = j * spacing;
      double kick = sigma * (z + tilt * sigma);
      double push = step * (drift + board.drift(x + step * drift + kick)) / 2;
      double weight =
          spacing
              / Math.sqrt(2 * Math.PI)
              * Math.exp(tilt * (push - step * board.force()) - z * z / 2);
      addWaves(re, im, weight, theta.getImaginary(), push + kick);
    }
    return IntStream.range(0, re.length)
        .mapToObj(k -> new Complex(re[k], im[k]))
        .toArray(Complex[]::new);
  }

  /**
   * Adds weight·exp(i(frequency − 2πk)·move), recurring outwards from k = 0, which matters most.
   */
  private static void addWaves(
      double[] re, double[] im, double weight, double frequency, double move) {
    int zero = re.length / 2;
    double cos = Math.cos(2 * Math.PI * move);
    double sin = Math.sin(2 * Math.PI * move);
    double a = weight * Math.cos(frequency * move);
    double b = weight * Math.sin(frequency * move);
    re[zero] += a;
    im[zero] += b;
    double c = 1;
    double s = 0;
    for (int k = 1; k <= zero; k++) {
      double next = c * cos - s * sin;
      s = s * cos + c * sin;
      c = next;
      re[zero + k] += a * c + b * s;
      im[zero + k] += b * c - a * s;
      re[zero - k] += a * c - b * s;
      im[zero - k] += b * c + a * s;
    }
  }
}
