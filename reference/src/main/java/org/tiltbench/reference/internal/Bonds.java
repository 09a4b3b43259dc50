package org.tiltbench.reference.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * An open lattice as a row of bonds. Bond b leads from site b − 1 to site b, the reservoirs being
 * sites −1 and L, and bit b of a state says whether site b is occupied.
 */
final class Bonds {
  private static final int MAX_SITES = 18;

  private final int sites;
  private final boolean totalCurrent;
  private final double[] rightward;
  private final double[] leftward;

  Bonds(OpenLattice lattice) {
    sites = lattice.sites();
    if (sites < 1 || sites > MAX_SITES) {
      throw new NoExactAnswerException(
          "sites must be between 1 and " + MAX_SITES + " for an exact answer, not " + sites);
    }
    totalCurrent = lattice.totalCurrent();
    rightward = new double[sites + 1];
    leftward = new double[sites + 1];
    Arrays.fill(rightward, checked("hop-right", lattice.hopRight()));
    Arrays.fill(leftward, checked("hop-left", lattice.hopLeft()));
    rightward[0] = checked("left-in", lattice.leftIn());
    leftward[0] = checked("left-out", lattice.leftOut());
    rightward[sites] = checked("right-out", lattice.rightOut());
    leftward[sites] = checked("right-in", lattice.rightIn());
    if (!irreducible()) {
      throw new NoExactAnswerException(
          "with these zero rates some configurations cannot be reached from others,"
              + " so there is no exact answer");
    }
  }

  private static double checked(String name, double rate) {
    if (rate != 0 && !(rate >= 1e-12 && rate <= 1e12)) {
      throw new NoExactAnswerException(
          name + " must be 0 or between 1e-12 and 1e12 for an exact answer, not " + rate);
    }
    return rate;
  }

  /** So it is exactly if a lone particle can get to every site from outside, and out again. */
  private boolean irreducible() {
    for (int site = 0; site < sites; site++) {
      boolean enters = open(rightward, 0, site) || open(leftward, site + 1, sites);
      boolean leaves = open(leftward, 0, site) || open(rightward, site + 1, sites);
      if (!enters || !leaves) {
        return false;
      }
    }
    return true;
  }

  private static boolean open(double[] rates, int firstBond, int lastBond) {
    return Arrays.stream(rates, firstBond, lastBond + 1).allMatch(rate -> rate > 0);
  }

  /** Whether particles can cross the whole lattice, to the right for a positive direction. */
  boolean conducts(double direction) {
    return open(direction > 0 ? rightward : leftward, 0, sites);
  }

  /** What Q gains when a particle crosses the whole lattice from left to right. */
  int countedBonds() {
    return totalCurrent ? sites + 1 : 1;
  }

  private int weight(int bond) {
    return totalCurrent || bond == 0 ? 1 : 0;
  }

  /** The entropy that one crossing produces, for each unit of Q. */
  OptionalDouble affinity() {
    if (!conducts(1) || !conducts(-1)) {
      return OptionalDouble.empty();
    }
    double entropy = 0;
    for (int bond = 0; bond <= sites; bond++) {
      entropy += Math.log(rightward[bond]) - Math.log(leftward[bond]);
    }
    return OptionalDouble.of(entropy / countedBonds());
  }

  JumpProcess process() {
    return new JumpProcess(1 << sites, this::jumpsFrom);
  }

  private List<Jump> jumpsFrom(int state) {
    List<Jump> jumps = new ArrayList<>();
    for (int bond = 0; bond <= sites; bond++) {
      int left = (1 << bond) >> 1;
      int right = bond < sites ? 1 << bond : 0;
      int pair = state & (left | right);
      int after = state ^ (left | right);
      if (pair == left && rightward[bond] > 0) {
        jumps.add(new Jump(after, rightward[bond], weight(bond)));
      } else if (pair == right && leftward[bond] > 0) {
        jumps.add(new Jump(after, leftward[bond], -weight(bond)));
      }
    }
    return jumps;
  }

  /**
   * Guesses at the eigenvector. A factor for each occupied site moves tilt from bond to bond and
   * leaves the spectrum alone, and the eigenvector is nearly flat when no bond is tilted unduly.
   */
  List<WideVector> gauges(double lambda) {
    double total = lambda * countedBonds();
    double[] even = new double[sites + 1];
    Arrays.fill(even, total / (sites + 1));
    return List.of(gauge(lambda, even), gauge(lambda, balancedTilts(total)));
  }

  private WideVector gauge(double lambda, double[] tilts) {
    double[] logs = new double[1 << sites];
    double potential = 0;
    for (int site = 0; site < sites; site++) {
      potential += tilts[site] - lambda * weight(site);
      for (int state = 0; state < 1 << site; state++) {
        logs[state | 1 << site] = logs[state] + potential;
      }
    }
    return WideVector.exp(logs.length, state -> logs[state]);
  }

  /** The tilts with this sum that give every bond the same net rate. */
  private double[] balancedTilts(double total) {
    // Doubles are ordered as their bits are, so this bisects over all magnitudes and both signs.
    long high = Double.doubleToLongBits(1e120);
    long low = -high;
    if (!conducts(1) && !conducts(-1)) {
      return tiltsAt(0, total);
    }
    for (int i = 0; i < 64; i++) {
      long middle = (low >> 1) + (high >> 1);
      if (Arrays.stream(tiltsAt(signed(middle))).sum() < total) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return tiltsAt(signed(high), total);
  }

  private static double signed(long bits) {
    return Math.copySign(Double.longBitsToDouble(Math.abs(bits)), (double) bits);
  }

  /** As the net rate vanishes, the bonds that lack a direction take up whatever tilt is left. */
  private double[] tiltsAt(double net, double total) {
    double[] tilts = tiltsAt(net);
    int[] free =
        IntStream.rangeClosed(0, sites)
            .filter(b -> rightward[b] == 0 || leftward[b] == 0)
            .toArray();
    for (int bond : free) {
      tilts[bond] = Double.isFinite(tilts[bond]) ? tilts[bond] : 0;
    }
    double rest = total - Arrays.stream(tilts).sum();
    for (int bond : free) {
      tilts[bond] += rest / free.length;
    }
    return tilts;
  }

  /** Solves rightward·exp(tilt) − leftward·exp(−tilt) = net on each bond; infinite if it cannot. */
  private double[] tiltsAt(double net) {
    double[] tilts = new double[sites + 1];
    for (int bond = 0; bond <= sites; bond++) {
      double sum = Math.abs(net) + Math.hypot(net, 2 * Math.sqrt(rightward[bond] * leftward[bond]));
      tilts[bond] =
          net > 0
              ? Math.log(sum) - Math.log(2 * rightward[bond])
              : Math.log(2 * leftward[bond]) - Math.log(sum);
    }
    return tilts;
  }
}
