package org.tiltbench.reference.internal.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The law of a whole-valued Q, gathered path by path in plain doubles. */
public final class Enumeration {
  private final Map<Integer, Double> law = new HashMap<>();

  public void add(int q, double probability) {
    if (probability > 0) {
      law.merge(q, probability, Double::sum);
    }
  }

  public double probability(int q) {
    return law.getOrDefault(q, 0.0);
  }

  /** The support, every bin and tail, and ψ_T, with Q in units of the solution's bin. */
  public void assertIsLawOf(ExactSolution.Probabilities solution, int time) {
    int least = Collections.min(law.keySet());
    int most = Collections.max(law.keySet());
    assertEquals(new Support(least, most), solution.defaultSpan(time));
    double above = 0;
    double moment = 0;
    for (int q = most + 1; q >= least - 1; q--) {
      assertLog(probability(q), Examples.logP(solution, q, time));
      assertLog(above, solution.logTails(List.of(q * solution.bin()), time).get(0));
      above += probability(q);
      moment += probability(q) * Math.exp(-0.7 * q * solution.bin());
    }
    assertEquals(
        Math.log(moment) / time,
        solution.get(ExactSolution.FiniteTimes.class).psi(-0.7, time).value(),
        1e-12);
  }

  private static void assertLog(double probability, Bounded answer) {
    assertEquals(Math.log(probability), answer.value(), 1e-11);
    assertTrue(answer.error() < 1e-9, answer + " is too vague");
  }
}
