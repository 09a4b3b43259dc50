package org.tiltbench.samplers.rules.internal;

import java.util.Arrays;
import org.tiltbench.language.internal.model.Lattice;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.Walkers;

/** Walkers whose state is a row of whole numbers, packed into words. */
final class States implements Walkers {
  /** Up to so many words a loop copies faster than a call. */
  private static final int SHORT_ROW = 4;

  final long[] words;

  /** The words of one walker. */
  final int stride;

  private final int variables;
  private final int bits;
  private final long mask;

  /** Each variable takes so many bits, a power of two. With 32 it may be negative. */
  States(int variables, int bits, int count) {
    this.variables = variables;
    this.bits = bits;
    mask = (1L << bits) - 1;
    stride = (variables * bits + Long.SIZE - 1) / Long.SIZE;
    Require.within("the bytes of a population", (double) Long.BYTES * stride * count, 0, 2e9);
    words = new long[stride * count];
  }

  /** What one site of a lattice takes. */
  static int bitsOf(Lattice lattice) {
    int kinds = lattice.states().size();
    return kinds <= 2 ? 1 : kinds <= 4 ? 2 : 4;
  }

  void load(int walker, int[] state) {
    for (int i = 0, row = walker * stride; i < variables; i++) {
      state[i] = (int) ((words[row + i * bits / Long.SIZE] >>> (i * bits)) & mask);
    }
  }

  void store(int walker, int[] state) {
    for (int word = walker * stride, i = 0; i < variables; word++) {
      long packed = 0;
      for (int shift = 0; shift < Long.SIZE && i < variables; shift += bits) {
        packed |= (state[i++] & mask) << shift;
      }
      words[word] = packed;
    }
  }

  int[] of(int walker) {
    int[] state = new int[variables];
    load(walker, state);
    return state;
  }

  @Override
  public void copy(Walkers source, int[] parents, int from, int to) {
    long[] originals = ((States) source).words;
    if (stride > SHORT_ROW) {
      for (int i = from; i < to; i++) {
        System.arraycopy(originals, parents[i] * stride, words, i * stride, stride);
      }
      return;
    }
    for (int word = 0; word < stride; word++) {
      for (int i = from; i < to; i++) {
        words[i * stride + word] = originals[parents[i] * stride + word];
      }
    }
  }

  @Override
  public boolean same(int walker, Walkers others, int other) {
    return Arrays.equals(
        words,
        walker * stride,
        (walker + 1) * stride,
        ((States) others).words,
        other * stride,
        (other + 1) * stride);
  }

  @Override
  public double[] picture(int walker) {
    return Arrays.stream(of(walker)).asDoubleStream().toArray();
  }
}
