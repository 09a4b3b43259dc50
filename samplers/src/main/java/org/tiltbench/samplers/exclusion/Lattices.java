package org.tiltbench.samplers.exclusion;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.tiltbench.samplers.markov.Walkers;

/**
 * Configurations at one bit a site. Site i is bit i + 1 of its walker's bytes, so bits b to b + 3
 * are the window of four sites on which a hop over bond b, and its effect on the escape rate,
 * depend. The window lies within the 16 bits that start at byte b / 8, whatever the length.
 */
final class Lattices implements Walkers {
  static final int WINDOWS = 16;

  private static final VarHandle SHORTS =
      MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  final byte[] bytes;

  /** Bytes for each walker: whole longs, to copy fast. */
  final int stride;

  Lattices(int sites, int count) {
    stride = Long.BYTES * ((sites / 8 + 2 + Long.BYTES - 1) / Long.BYTES);
    bytes = new byte[Math.multiplyExact(stride, count)];
  }

  static int read(byte[] bytes, int address) {
    return (short) SHORTS.get(bytes, address);
  }

  static void write(byte[] bytes, int address, int bits) {
    SHORTS.set(bytes, address, (short) bits);
  }

  void set(int walker, int site, boolean occupied) {
    int address = walker * stride + (site + 1) / 8;
    int bit = 1 << (site + 1) % 8;
    bytes[address] = (byte) (occupied ? bytes[address] | bit : bytes[address] & ~bit);
  }

  boolean occupied(int walker, int site) {
    return (bytes[walker * stride + (site + 1) / 8] >> (site + 1) % 8 & 1) == 1;
  }

  boolean same(int one, int other) {
    return Arrays.equals(
        bytes, one * stride, (one + 1) * stride, bytes, other * stride, (other + 1) * stride);
  }

  void copy(int walker, Lattices source, int original) {
    System.arraycopy(source.bytes, original * stride, bytes, walker * stride, stride);
  }

  @Override
  public void copy(Walkers source, int[] parents, int from, int to) {
    Lattices originals = (Lattices) source;
    if (stride == Long.BYTES) {
      for (int i = from; i < to; i++) {
        LONGS.set(
            bytes, i * Long.BYTES, (long) LONGS.get(originals.bytes, parents[i] * Long.BYTES));
      }
    } else {
      for (int i = from; i < to; i++) {
        copy(i, originals, parents[i]);
      }
    }
  }
}
