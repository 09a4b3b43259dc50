package org.tiltbench.samplers.rules.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.Walkers;

/**
 * Walkers whose state is a row of whole numbers: a byte for each site of a lattice, and otherwise
 * an int for each variable.
 */
final class States implements Walkers {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());
  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.nativeOrder());

  /** Up to here a loop copies faster than a call. */
  private static final int SHORT_ROW = 32;

  final byte[] bytes;

  /** The bytes of one walker, in whole words. */
  final int stride;

  private final int variables;
  private final boolean narrow;

  States(int variables, boolean narrow, int count) {
    this.variables = variables;
    this.narrow = narrow;
    stride = (variables * (narrow ? 1 : Integer.BYTES) + Long.BYTES - 1) / Long.BYTES * Long.BYTES;
    Require.within("the bytes of a population", (double) stride * count, 0, 2e9);
    bytes = new byte[stride * count];
  }

  void load(int walker, int[] state) {
    for (int i = 0, row = walker * stride; i < variables; i++) {
      state[i] = narrow ? bytes[row + i] : (int) INTS.get(bytes, row + Integer.BYTES * i);
    }
  }

  void store(int walker, int[] state) {
    for (int i = 0, row = walker * stride; i < variables; i++) {
      if (narrow) {
        bytes[row + i] = (byte) state[i];
      } else {
        INTS.set(bytes, row + Integer.BYTES * i, state[i]);
      }
    }
  }

  int[] of(int walker) {
    int[] state = new int[variables];
    load(walker, state);
    return state;
  }

  @Override
  public void copy(Walkers source, int[] parents, int from, int to) {
    byte[] originals = ((States) source).bytes;
    if (stride > SHORT_ROW) {
      for (int i = from; i < to; i++) {
        System.arraycopy(originals, parents[i] * stride, bytes, i * stride, stride);
      }
      return;
    }
    for (int word = 0; word < stride; word += Long.BYTES) {
      for (int i = from; i < to; i++) {
        LONGS.set(
            bytes, i * stride + word, (long) LONGS.get(originals, parents[i] * stride + word));
      }
    }
  }

  @Override
  public boolean same(int walker, Walkers others, int other) {
    return Arrays.equals(
        bytes,
        walker * stride,
        (walker + 1) * stride,
        ((States) others).bytes,
        other * stride,
        (other + 1) * stride);
  }

  @Override
  public double[] picture(int walker) {
    return Arrays.stream(of(walker)).asDoubleStream().toArray();
  }
}
