package org.tiltbench.reference.internal.exclusion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.tiltbench.reference.internal.chains.Jump;
import org.tiltbench.reference.internal.chains.JumpProcess;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.dmrg.DmrgSolution;
import org.tiltbench.reference.internal.dmrg.LocalRules;

/**
 * An open lattice as a row of bonds. Bond b leads from site b − 1 to site b, the reservoirs being
 * sites −1 and L, and bit b of a state says whether site b is occupied.
 */
public final class Bonds {
  static final int MOST_LISTED_SITES = 18;

  private final int sites;
  private final boolean totalCurrent;
  private final double[] rightward;
  private final double[] leftward;

  public Bonds(OpenLattice lattice) {
    sites = lattice.sites();
    if (sites < 1 || sites > DmrgSolution.MOST_SITES) {
      throw new NoExactAnswerException(
          "sites must be between 1 and "
              + DmrgSolution.MOST_SITES
              + " for an exact answer, not "
              + sites);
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

  int sites() {
    return sites;
  }

  double rightward(int bond) {
    return rightward[bond];
  }

  double leftward(int bond) {
    return leftward[bond];
  }

  /** Whether no particle can cross either way, so that Q is bounded. */
  boolean insulates() {
    return !conducts(1) && !conducts(-1);
  }

  /** What Q gains when a particle crosses the whole lattice from left to right. */
  int countedBonds() {
    return totalCurrent ? sites + 1 : 1;
  }

  /** What Q gains from a rightward hop over the bond. */
  int weight(int bond) {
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

  LocalRules asRules() {
    List<LocalRules.Change> changes = new ArrayList<>();
    for (int bond = 0; bond <= sites; bond++) {
      List<Integer> before = bond == 0 ? List.of(0) : bond == sites ? List.of(1) : List.of(1, 0);
      List<Integer> after = before.stream().map(held -> 1 - held).toList();
      changes.add(
          new LocalRules.Change(
              Math.max(0, bond - 1), before, after, rightward[bond], weight(bond)));
      changes.add(
          new LocalRules.Change(
              Math.max(0, bond - 1), after, before, leftward[bond], -weight(bond)));
    }
    changes.removeIf(change -> change.rate() == 0);
    return new LocalRules(sites, 2, changes, List.of(0.0, 0.0));
  }

  public JumpProcess process() {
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
}
