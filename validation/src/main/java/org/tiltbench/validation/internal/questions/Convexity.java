package org.tiltbench.validation.internal.questions;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tiltbench.samplers.Cost;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Estimate;

/**
 * ψ is convex and zero at λ = 0, so each value lies above the line through the two before it on the
 * way out from zero. Estimates err low, and more so further out, so it is the outer one that a bend
 * accuses.
 */
final class Convexity {
  private static final double APART = 4;

  private Convexity() {}

  static List<Estimate> doubted(List<Estimate> sweep) {
    Set<Double> low = new HashSet<>();
    for (int direction : new int[] {-1, 1}) {
      Estimate last = new Estimate(0, 0, 0, Cost.NONE, Diagnostics.builder().build());
      Estimate before = null;
      for (Estimate next :
          sweep.stream()
              .filter(one -> direction * one.at() > 0 && one.reliable())
              .sorted(Comparator.comparingDouble(one -> Math.abs(one.at())))
              .toList()) {
        if (before != null && below(before, last, next)) {
          low.add(next.at());
        } else if (next.at() != last.at()) {
          before = last;
          last = next;
        }
      }
    }
    return sweep.stream()
        .map(
            one ->
                new Estimate(
                    one.at(),
                    one.value(),
                    one.stderr(),
                    one.cost(),
                    one.diagnostics().toBuilder()
                        .doubtIf(
                            low.contains(one.at()),
                            "psi is lower here than convexity allows, given the weaker tilts: use more work or a stronger method")
                        .build()))
        .toList();
  }

  private static boolean below(Estimate before, Estimate last, Estimate next) {
    double beyond = (next.at() - last.at()) / (last.at() - before.at());
    double line = last.value() + beyond * (last.value() - before.value());
    double error =
        Math.hypot(error(next), Math.hypot((1 + beyond) * error(last), beyond * error(before)));
    return next.value() < line - APART * error;
  }

  private static double error(Estimate estimate) {
    return estimate.stderr() + estimate.diagnostics().bias() + 1e-11 * Math.abs(estimate.value());
  }
}
