package org.tiltbench.samplers.exclusion;

import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.internal.Require;

/**
 * A chain of sites between two reservoirs. Any rates will do under which every configuration can be
 * reached from every other.
 */
public record OpenChain(int sites, Reservoir left, Hopping hopping, Reservoir right) {
  /** As many as the kernel's table cells can address. */
  private static final int MOST_SITES = 8000;

  public OpenChain {
    Require.within("sites", sites, 1, MOST_SITES);
    requireRate("left-in", left.in());
    requireRate("left-out", left.out());
    requireRate("right-in", right.in());
    requireRate("right-out", right.out());
    requireRate("hop-right", hopping.right());
    requireRate("hop-left", hopping.left());
    boolean rightwards = sites == 1 || hopping.right() > 0;
    boolean leftwards = sites == 1 || hopping.left() > 0;
    if (!((left.in() > 0 && rightwards) || (right.in() > 0 && leftwards))) {
      throw new BadInputException(
          "the lattice can never fill: it needs left-in and hop-right, or right-in and hop-left, above 0");
    }
    if (!((right.out() > 0 && rightwards) || (left.out() > 0 && leftwards))) {
      throw new BadInputException(
          "the lattice can never empty: it needs right-out and hop-right, or left-out and hop-left, above 0");
    }
  }

  private static void requireRate(String name, double rate) {
    if (!(rate == 0 || (rate >= 1e-12 && rate <= 1e12))) {
      throw new BadInputException(
          name + " must be 0 or a rate between 1e-12 and 1e12, not " + Require.plain(rate));
    }
  }

  /**
   * The time of diffusion, or of KPZ spreading if a drive is faster, plus exchange with the ends.
   */
  double relaxationTime() {
    double exchange = sites / (left.rate() + right.rate());
    if (sites == 1) {
      return exchange;
    }
    double diffusion = 2 * Math.pow(sites / Math.PI, 2) / (hopping.right() + hopping.left());
    double driven = Math.pow(sites, 1.5) / Math.abs(hopping.right() - hopping.left());
    return Math.min(diffusion, driven) + exchange;
  }
}
