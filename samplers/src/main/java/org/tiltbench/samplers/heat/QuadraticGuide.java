package org.tiltbench.samplers.heat;

import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RectangularCholeskyDecomposition;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.guided.Guide;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.markov.Increments;
import org.tiltbench.samplers.markov.Normals;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;
import org.tiltbench.samplers.markov.internal.Coordinates;

/**
 * One guide ln h = ½xᵀKx for a chain. Its dynamics is linear, and is simulated exactly; the local
 * growth rate is a quadratic form, and is integrated by the trapezoidal rule.
 */
final class QuadraticGuide implements Guide {
  /** The noise is built up from a step that is shorter by this power of two. */
  private static final int DOUBLINGS = 14;

  private final QuadraticGuides family;
  private final HarmonicChain chain;
  private final int dimension;
  private final double[][] form;
  private final RealMatrix drift;
  private final double[][] growthForm;
  private final double growthAtRest;

  QuadraticGuide(QuadraticGuides family, RealMatrix form) {
    this.family = family;
    this.form = form.getData();
    chain = family.chain();
    dimension = chain.dimension();
    double lambda = family.lambda();
    // The heat grows by (D − γv²)dt + √(2D)·v·dW, so the left bath feels λv beside the guide.
    BathBias bias =
        new BathBias(form.getRowVector(0), form.getRowVector(chain.last()))
            .plus(lambda, BathBias.ofFrictions(chain, 1, 0));
    drift = bias.drift(chain);
    growthForm =
        form.multiply(chain.drift())
            .add(bias.power(bias, chain))
            .add(chain.onBaths(-lambda * chain.left().friction(), 0))
            .getData();
    growthAtRest =
        chain.left().diffusivity() * (lambda + this.form[0][0])
            + chain.right().diffusivity() * this.form[chain.last()][chain.last()];
  }

  boolean confines() {
    return Double.isFinite(drift.getNorm()) && Lyapunov.slowestDecay(drift) > 0;
  }

  private double quadratic(double[][] matrix, double[] states, int base) {
    double sum = 0;
    for (int row = 0; row < dimension; row++) {
      sum += states[base + row] * dot(matrix[row], states, base);
    }
    return sum;
  }

  private static double dot(double[] row, double[] states, int base) {
    double sum = 0;
    for (int i = 0; i < row.length; i++) {
      sum += row[i] * states[base + i];
    }
    return sum;
  }

  @Override
  public Local local(Walkers walkers, int walker, double[] slopes) {
    double[] x = ((Coordinates) walkers).of(walker);
    double[] velocity = drift.operate(x);
    for (int i = 0; i < slopes.length; i++) {
      int row = family.entries().get(i).row();
      int column = family.entries().get(i).column();
      double diffusivity =
          row != column
              ? 0
              : (row == 0 ? chain.left().diffusivity() : 0)
                  + (row == chain.last() ? chain.right().diffusivity() : 0);
      slopes[i] =
          family.unit() * (velocity[row] * x[column] + velocity[column] * x[row] + 2 * diffusivity);
    }
    return new Local(growthAtRest + quadratic(growthForm, x, 0), movesInStep() / family.step());
  }

  @Override
  public double logValue(Walkers walkers, int walker) {
    return quadratic(form, ((Coordinates) walkers).of(walker), 0) / 2;
  }

  private int movesInStep() {
    return 1 + dimension + dimension * dimension / 3;
  }

  @Override
  public double overhead() {
    return 2 * movesInStep();
  }

  @Override
  public Propagator over(double interval, UniformRandomProvider random) {
    long steps = Clocks.steps(interval, family.step());
    double h = interval / steps;
    // exp(Bt) − 1 is carried in place of the exponential, whose small part would round away.
    RealMatrix small = drift.scalarMultiply(Math.scalb(h, -DOUBLINGS));
    RealMatrix identity = MatrixUtils.createRealIdentityMatrix(dimension);
    RealMatrix excess = small.add(small.multiply(small).scalarMultiply(0.5));
    RealMatrix half = identity.add(small.scalarMultiply(0.5));
    RealMatrix covariance =
        half.multiply(chain.onBaths(chain.left().diffusivity(), chain.right().diffusivity()))
            .multiply(half.transpose())
            .scalarMultiply(Math.scalb(2 * h, -DOUBLINGS));
    for (int i = 0; i < DOUBLINGS; i++) {
      RealMatrix decay = identity.add(excess);
      covariance = covariance.add(decay.multiply(covariance).multiply(decay.transpose()));
      excess = excess.add(decay.multiply(excess));
    }
    double[][] root =
        new RectangularCholeskyDecomposition(covariance, 1e-13 * covariance.getNorm())
            .getRootMatrix()
            .getData();
    return new Kernel(identity.add(excess).getData(), root, steps, h, Normals.of(random));
  }

  private final class Kernel implements Propagator {
    private final double[][] decay;
    private final double[][] root;
    private final long steps;
    private final double step;
    private final Normals noise;
    private final double[] normals;
    private final double[] next = new double[dimension];

    Kernel(double[][] decay, double[][] root, long steps, double step, Normals noise) {
      this.decay = decay;
      this.root = root;
      this.steps = steps;
      this.step = step;
      this.noise = noise;
      normals = new double[root[0].length];
    }

    @Override
    public long advance(Walkers walkers, int from, int to, Increments increments) {
      double[] states = ((Coordinates) walkers).values();
      for (int walker = from; walker < to; walker++) {
        int base = walker * dimension;
        double last = quadratic(growthForm, states, base);
        double sum = last / 2;
        for (long i = 0; i < steps; i++) {
          noise.fill(normals, normals.length);
          for (int row = 0; row < dimension; row++) {
            next[row] = dot(decay[row], states, base) + dot(root[row], normals, 0);
          }
          System.arraycopy(next, 0, states, base, dimension);
          last = quadratic(growthForm, states, base);
          sum += last;
        }
        increments.logLikelihoodRatio()[walker] = step * (steps * growthAtRest + sum - last / 2);
      }
      return steps * movesInStep() * (to - from);
    }
  }
}
