package org.tiltbench.reference.internal.mrsos;

import java.util.Arrays;

/**
 * The master equation over every configuration. For each surface the spins are the bits of an
 * index, column after column from the floor up. Nothing is subtracted, so small terms stay exact.
 */
final class CoupledSpins {
  /** A spin has at most three neighbours while it is on top. */
  private static final int MAX_FIELD = 3;

  private final int width;
  private final Surfaces surfaces;

  /** For each alignment s·Σs′, offset by MAX_FIELD: the chance of a move, and of its rejection. */
  private final double[] added = new double[2 * MAX_FIELD + 1];

  private final double[] notAdded = new double[2 * MAX_FIELD + 1];
  private final double[] removed = new double[2 * MAX_FIELD + 1];
  private final double[] notRemoved = new double[2 * MAX_FIELD + 1];

  private CoupledSpins(Growth growth, int attempts) {
    width = growth.width();
    surfaces = new Surfaces(width, attempts);
    for (int i = 0; i < added.length; i++) {
      double energy = -growth.coupling() * (i - MAX_FIELD) - growth.mu();
      added[i] = Growth.acceptance(energy) / (4 * width);
      notAdded[i] = Growth.rejection(energy) / (4 * width);
      removed[i] = Growth.acceptance(-energy) / (2 * width);
      notRemoved[i] = Growth.rejection(-energy) / (2 * width);
    }
  }

  static double[][] logLaw(Growth growth, int attempts) {
    CoupledSpins equation = new CoupledSpins(growth, attempts);
    double[][] law = {{1}};
    for (int attempt = 1; attempt <= attempts; attempt++) {
      law = equation.attempt(law, attempt);
    }
    double[][] joint = new double[attempts + 1][];
    Arrays.setAll(joint, spins -> new double[spins + 1]);
    for (double[] configurations : law) {
      double[] sums = new double[Integer.numberOfTrailingZeros(configurations.length) + 1];
      for (int bits = 0; bits < configurations.length; bits++) {
        sums[Integer.bitCount(bits)] += configurations[bits];
      }
      double[] row = joint[sums.length - 1];
      Arrays.setAll(row, up -> row[up] + sums[up]);
    }
    return Arrays.stream(joint)
        .map(row -> Arrays.stream(row).map(Math::log).toArray())
        .toArray(double[][]::new);
  }

  private double[][] attempt(double[][] law, int mostSpins) {
    double[][] next = new double[surfaces.below(mostSpins + 1)][];
    Arrays.setAll(next, i -> new double[1 << surfaces.get(i).spins()]);
    for (int i = 0; i < law.length; i++) {
      int refused = 0;
      for (int column = 0; column < width; column++) {
        int grown = surfaces.grown(i, column);
        int shrunk = surfaces.shrunk(i, column);
        if (grown == Surfaces.REFUSED) {
          refused++;
        } else {
          add(site(surfaces.get(i), column), law[i], next[i], next[grown]);
        }
        if (shrunk == Surfaces.REFUSED) {
          refused++;
        } else {
          remove(site(surfaces.get(shrunk), column), law[i], next[i], next[shrunk]);
        }
      }
      double stay = refused / (2.0 * width);
      for (int bits = 0; bits < law[i].length; bits++) {
        next[i][bits] += stay * law[i][bits];
      }
    }
    return next;
  }

  /** The vacancy on top of a column: its bit, and the masks of its neighbours, 0 where absent. */
  private record Site(int bit, int below, int left, int right) {
    /** Left and right are counted apart, because at width 2 they are one spin. */
    int field(int bits) {
      return spin(bits, below) + spin(bits, left) + spin(bits, right);
    }

    private static int spin(int bits, int mask) {
      return 2 * Integer.bitCount(bits & mask) - Integer.bitCount(mask);
    }
  }

  private Site site(Surface surface, int column) {
    int level = surface.height(column);
    return new Site(
        surface.spinsBefore(column) + level,
        mask(surface, column, level - 1),
        mask(surface, (column + width - 1) % width, level),
        mask(surface, (column + 1) % width, level));
  }

  private static int mask(Surface surface, int column, int level) {
    return level >= 0 && level < surface.height(column)
        ? 1 << (surface.spinsBefore(column) + level)
        : 0;
  }

  private void add(Site site, double[] law, double[] same, double[] grown) {
    int low = (1 << site.bit()) - 1;
    for (int bits = 0; bits < law.length; bits++) {
      int field = site.field(bits);
      int opened = (bits & low) | ((bits & ~low) << 1);
      grown[opened] += law[bits] * added[MAX_FIELD - field];
      grown[opened | (low + 1)] += law[bits] * added[MAX_FIELD + field];
      same[bits] += law[bits] * (notAdded[MAX_FIELD - field] + notAdded[MAX_FIELD + field]);
    }
  }

  private void remove(Site site, double[] law, double[] same, double[] shrunk) {
    int low = (1 << site.bit()) - 1;
    for (int bits = 0; bits < law.length; bits++) {
      int closed = (bits & low) | ((bits >> 1) & ~low);
      int alignment = MAX_FIELD + Site.spin(bits, low + 1) * site.field(closed);
      shrunk[closed] += law[bits] * removed[alignment];
      same[bits] += law[bits] * notRemoved[alignment];
    }
  }
}
