package org.tiltbench.samplers.markov.internal;

import java.util.Arrays;
import org.tiltbench.samplers.markov.Walkers;

/** Walkers that are each a fixed number of real coordinates, stored side by side. */
public final class Coordinates implements Walkers {
  private final int dimension;
  private final double[] values;

  public Coordinates(int dimension, int count) {
    this.dimension = dimension;
    values = new double[Math.multiplyExact(dimension, count)];
  }

  /** The live array, in which walker i starts at i times the dimension. */
  public double[] values() {
    return values;
  }

  @Override
  public void copy(Walkers source, int[] parents, int from, int to) {
    double[] originals = ((Coordinates) source).values;
    for (int i = from; i < to; i++) {
      for (int axis = 0; axis < dimension; axis++) {
        values[i * dimension + axis] = originals[parents[i] * dimension + axis];
      }
    }
  }

  @Override
  public boolean same(int walker, Walkers others, int other) {
    double[] theirs = ((Coordinates) others).values;
    for (int axis = 0; axis < dimension; axis++) {
      if (values[walker * dimension + axis] != theirs[other * dimension + axis]) {
        return false;
      }
    }
    return true;
  }

  @Override
  public double[] picture(int walker) {
    return of(walker);
  }

  /** A copy of one walker's coordinates. */
  public double[] of(int walker) {
    return Arrays.copyOfRange(values, walker * dimension, (walker + 1) * dimension);
  }
}
