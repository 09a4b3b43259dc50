package org.tiltbench.reports.internal.gate;

import java.util.List;
import java.util.function.DoubleFunction;

/** A row that waits to learn how many tests share the chance of a false alarm. */
record Pending(boolean tested, DoubleFunction<Difference> atTail) {
  static Pending settled(Difference row) {
    return new Pending(false, unused -> row);
  }

  /** Bonferroni's correction, which holds however the benchmarks depend on each other. */
  static List<Difference> settle(List<Pending> all) {
    long tests = Math.max(1, all.stream().filter(Pending::tested).count());
    return all.stream().map(one -> one.atTail().apply(Rules.FAMILY_ERROR / (2 * tests))).toList();
  }
}
