package org.tiltbench.reference.internal.exclusion;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tiltbench.reference.internal.numerics.WideVector;

/**
 * Guesses at the eigenvector of a tilted exclusion process. A factor for each occupied site moves
 * tilt from bond to bond and leaves the spectrum alone, and the eigenvector is nearly flat in the
 * gauge where no bond is tilted unduly.
 */
record Gauges(Bonds bonds) {
  List<WideVector> guesses(double lambda) {
    double total = lambda * bonds.countedBonds();
    double[] even = new double[bonds.sites() + 1];
    Arrays.fill(even, total / even.length);
    return List.of(gauge(lambda, even), gauge(lambda, balancedTilts(total)));
  }

  /** The product of site factors that gives the bonds these tilts. */
  private WideVector gauge(double lambda, double[] tilts) {
    double[] logs = new double[1 << bonds.sites()];
    double potential = 0;
    for (int site = 0; site < bonds.sites(); site++) {
      potential += tilts[site] - lambda * bonds.weight(site);
      for (int state = 0; state < 1 << site; state++) {
        logs[state | (1 << site)] = logs[state] + potential;
      }
    }
    return WideVector.exp(logs.length, state -> logs[state]);
  }

  /** The tilts with this sum that give every bond the same net rate. */
  private double[] balancedTilts(double total) {
    double[] tilts = tiltsAt(bonds.insulates() ? 0 : netRate(total));
    // As the net rate vanishes, the bonds that lack a direction take up whatever tilt is left.
    int[] oneWay =
        IntStream.range(0, tilts.length)
            .filter(bond -> bonds.rightward(bond) == 0 || bonds.leftward(bond) == 0)
            .toArray();
    for (int bond : oneWay) {
      tilts[bond] = Double.isFinite(tilts[bond]) ? tilts[bond] : 0;
    }
    double rest = total - Arrays.stream(tilts).sum();
    for (int bond : oneWay) {
      tilts[bond] += rest / oneWay.length;
    }
    return tilts;
  }

  /** Doubles are ordered as their bits are, so this bisects over all magnitudes and both signs. */
  private double netRate(double total) {
    long high = Double.doubleToLongBits(1e120);
    long low = -high;
    for (int i = 0; i < Long.SIZE; i++) {
      long middle = (low >> 1) + (high >> 1);
      if (Arrays.stream(tiltsAt(signed(middle))).sum() < total) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return signed(high);
  }

  private static double signed(long bits) {
    return Math.copySign(Double.longBitsToDouble(Math.abs(bits)), (double) bits);
  }

  /** Solves rightward·exp(tilt) − leftward·exp(−tilt) = net on each bond, where it can. */
  private double[] tiltsAt(double net) {
    double[] tilts = new double[bonds.sites() + 1];
    for (int bond = 0; bond < tilts.length; bond++) {
      double right = bonds.rightward(bond);
      double left = bonds.leftward(bond);
      double logSum = Math.log(Math.abs(net) + Math.hypot(net, 2 * Math.sqrt(right * left)));
      tilts[bond] = net > 0 ? logSum - Math.log(2 * right) : Math.log(2 * left) - logSum;
    }
    return tilts;
  }
}
