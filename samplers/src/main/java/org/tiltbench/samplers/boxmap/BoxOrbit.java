package org.tiltbench.samplers.boxmap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.chaos.Orbit;

/**
 * A start in [0, 1) as a fixed-point number, with the bits that the iterations use up and 48 more.
 * The slope is rounded to a multiple of 2⁻²⁷, so that an iteration is one pass of multiplications.
 * A BigInteger would allocate twice in each, and take ten times as long.
 */
final class BoxOrbit implements Orbit {
  private static final int BITS = 28;
  private static final long ONE = 1L << BITS;
  private static final int GUARD_BITS = 48;

  /** Of the guard bits, those that an orbit is still computed to. */
  private static final int WORKING_BITS = 28;

  /**
   * The lowest bits stand for the real number's endless digits, and are redrawn as it is shifted.
   */
  private static final int HIDDEN = (1 << 16) - 1;

  private static final int IN_REGISTERS = 4;

  private final BoxMap map;
  private final long slope;
  private final long[] digits;
  private final long[] scratch;

  /** For each iteration, the digits that still matter. */
  private final int[] needed;

  BoxOrbit(BoxMap map, int time) {
    this.map = map;
    slope = 2 * Math.round(map.slope() * ONE / 2);
    digits = new long[(int) Math.ceil((time * map.bitsInStep() + GUARD_BITS) / BITS)];
    scratch = new long[Math.max(IN_REGISTERS, digits.length)];
    needed = new int[time];
    Arrays.setAll(
        needed, step -> (int) Math.ceil(((time - step) * map.bitsInStep() + WORKING_BITS) / BITS));
  }

  @Override
  public void draw(UniformRandomProvider random) {
    Arrays.setAll(digits, i -> random.nextLong() >>> (Long.SIZE - BITS));
  }

  @Override
  public void copy(Orbit original) {
    System.arraycopy(((BoxOrbit) original).digits, 0, digits, 0, digits.length);
  }

  @Override
  public boolean nudge(double distance, UniformRandomProvider random) {
    if (distance >= 1) {
      return false;
    }
    long sign = random.nextBoolean() ? 1 : -1;
    double rest = distance;
    for (int i = 0; i < digits.length; i++) {
      rest *= ONE;
      digits[i] += sign * (long) rest;
      rest -= (double) (long) rest;
    }
    long carry = 0;
    for (int i = digits.length - 1; i >= 0; i--) {
      long sum = digits[i] + carry;
      digits[i] = sum & (ONE - 1);
      carry = sum >> BITS;
    }
    return carry == 0;
  }

  /**
   * A step forwards stretches by the slope, and its reverse picks one of the pre-images. Their
   * number differs from the slope unless that is whole, so each step carries the ratio of the two.
   */
  @Override
  public double shift(double duration, UniformRandomProvider random) {
    double logFactor = 0;
    for (int step = 0; step < Math.abs(duration); step++) {
      if (duration > 0) {
        iterate(digits, digits.length);
      }
      int lower = (int) ((slope / 2 - digits[0] + ONE - 1) >> BITS);
      int count = lower + (int) ((slope / 2 + digits[0]) >> BITS);
      if (count * ONE != slope) {
        logFactor += Math.log((double) slope / (count * ONE));
      }
      if (duration < 0) {
        int branch = random.nextInt(count);
        divide(digits[0] + (branch < lower ? branch * ONE : slope - (branch - lower + 1) * ONE));
      }
      digits[digits.length - 1] ^= random.nextLong() & HIDDEN;
    }
    return duration > 0 ? logFactor : -logFactor;
  }

  /** Sets the state to {@code leading}, followed by its own later digits, over the slope. */
  private void divide(long leading) {
    long remainder = leading;
    for (int i = 0; i < digits.length; i++) {
      long dividend = (remainder << BITS) + (i + 1 < digits.length ? digits[i + 1] : 0);
      digits[i] = dividend / slope;
      remainder = dividend - digits[i] * slope;
    }
  }

  /** Maps the leading digits of a point in the cell, and gives the cells that it jumps. */
  private long iterate(long[] x, int used) {
    long secondHalf = x[0] >> (BITS - 1);
    long carry = (x[used - 1] * slope) >>> BITS;
    for (int i = used - 2; i >= 0; i--) {
      long product = x[i] * slope + carry;
      x[i + 1] = product & (ONE - 1);
      carry = product >>> BITS;
    }
    carry += -secondHalf & (ONE - slope);
    x[0] = carry & (ONE - 1);
    return carry >> BITS;
  }

  @Override
  public double displacement() {
    System.arraycopy(digits, 0, scratch, 0, digits.length);
    long cell = 0;
    int step = 0;
    for (; needed[step] > IN_REGISTERS; step++) {
      cell += iterate(scratch, needed[step]);
    }
    return Math.abs(finish(cell, needed.length - step) - 0.5);
  }

  /**
   * {@link #iterate} written out for the last few digits, whose loop would cost four times as much.
   */
  private double finish(long from, int steps) {
    long cell = from;
    long first = scratch[0];
    long second = scratch[1];
    long third = scratch[2];
    long fourth = scratch[3];
    for (int step = 0; step < steps; step++) {
      long low = third * slope + ((fourth * slope) >>> BITS);
      long middle = second * slope + (low >>> BITS);
      long high = first * slope + (middle >>> BITS);
      long carry = (high >>> BITS) + (-(first >> (BITS - 1)) & (ONE - slope));
      fourth = low & (ONE - 1);
      third = middle & (ONE - 1);
      second = high & (ONE - 1);
      first = carry & (ONE - 1);
      cell += carry >> BITS;
    }
    return cell + (first + 0.5) / ONE;
  }

  private double position(long cell) {
    return cell + (scratch[0] + 0.5) / ONE;
  }

  @Override
  public double cost() {
    return map.drawCost(needed.length);
  }

  @Override
  public List<double[]> trace() {
    System.arraycopy(digits, 0, scratch, 0, digits.length);
    List<double[]> points = new ArrayList<>(List.of(new double[] {0, position(0)}));
    long cell = 0;
    for (int used : needed) {
      cell += iterate(scratch, Math.min(digits.length, Math.max(IN_REGISTERS, used)));
      points.add(new double[] {points.size(), position(cell)});
    }
    return points;
  }
}
