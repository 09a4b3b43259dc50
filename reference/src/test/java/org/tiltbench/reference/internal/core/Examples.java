package org.tiltbench.reference.internal.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.tiltbench.reference.internal.exclusion.OpenLattice;
import org.tiltbench.reference.internal.numerics.Logs;

/** The papers' lattices, and assertions on bounded numbers. */
public final class Examples {
  private Examples() {}

  public static OpenLattice lattice(String name, int sites, boolean total) {
    return switch (name) {
      case "ssep-1" -> new OpenLattice(sites, 3, 3, 3, 3, 1, 1, total);
      case "ssep-3" -> new OpenLattice(sites, 4, 2, 2, 4, 1, 1, total);
      case "sep-boundary" -> new OpenLattice(sites, 0.9, 0.1, 0.1, 0.9, 0.5, 0.5, total);
      case "sep-bulk" -> new OpenLattice(sites, 0.5, 0.5, 0.5, 0.5, 0.75, 0.25, total);
      case "tasep" -> new OpenLattice(sites, 1, 0, 0, 1, 1, 0, total);
      default -> throw new IllegalArgumentException(name);
    };
  }

  public static Bounded logP(ExactSolution.Probabilities solution, long q, double time) {
    return solution.logProbabilities(new Support(q, q), time).get(0);
  }

  /** The bound is no wider than promised and holds the truth, which has its own rounding. */
  public static void assertHolds(double truth, Bounded answer, double widest) {
    assertTrue(answer.error() <= widest, answer + " is too vague");
    assertEquals(truth, answer.value(), answer.error() + 4 * Math.ulp(truth));
  }

  public static void assertAgree(Bounded a, Bounded b, double widest) {
    assertTrue(a.error() + b.error() <= widest, a + " or " + b + " is too vague");
    assertEquals(a.value(), b.value(), a.error() + b.error());
  }

  public static double logMoment(
      ExactSolution.Probabilities solution, Support span, double lambda, double time) {
    List<Bounded> logs = solution.logProbabilities(span, time);
    double[] terms = new double[logs.size()];
    Arrays.setAll(terms, i -> logs.get(i).value() + lambda * (double) (span.from() + i));
    return Logs.sum(terms);
  }
}
