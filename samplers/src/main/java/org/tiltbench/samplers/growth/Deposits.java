package org.tiltbench.samplers.growth;

import java.util.Arrays;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.Walkers;

/** A block of deposits. */
final class Deposits implements Walkers {
  private final Deposit[] deposits;

  Deposits(int width, int count) {
    // A column takes twelve bytes while it is low, where a lattice site takes a bit.
    Require.within("walkers times width", (double) count * width, 0, 2e7);
    deposits = new Deposit[count];
    Arrays.setAll(deposits, i -> new Deposit(width));
  }

  Deposit of(int walker) {
    return deposits[walker];
  }

  @Override
  public void copy(Walkers source, int[] parents, int from, int to) {
    for (int i = from; i < to; i++) {
      deposits[i].copy(((Deposits) source).of(parents[i]));
    }
  }

  @Override
  public boolean same(int walker, Walkers others, int other) {
    return deposits[walker].same(((Deposits) others).of(other));
  }

  @Override
  public double[] picture(int walker) {
    return deposits[walker].picture();
  }
}
