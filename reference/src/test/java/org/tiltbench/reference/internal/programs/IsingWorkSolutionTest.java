package org.tiltbench.reference.internal.programs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tiltbench.reference.internal.core.Examples.assertHolds;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiltbench.reference.internal.core.Enumeration;
import org.tiltbench.reference.internal.core.Examples;

class IsingWorkSolutionTest {
  /** Every history of a chain, from its Hamiltonian alone. */
  private record Chain(int spins, double coupling, double field, int steps) {
    int magnetisation(int state) {
      return 2 * Integer.bitCount(state) - spins;
    }

    double boltzmann(int state, int stage) {
      int walls = Integer.bitCount((state ^ (state >> 1)) & ((1 << (spins - 1)) - 1));
      return Math.exp(
          coupling * (spins - 1 - 2 * walls) + field * stage / steps * magnetisation(state));
    }

    double partition(int stage) {
      return IntStream.range(0, 1 << spins).mapToDouble(s -> boltzmann(s, stage)).sum();
    }

    double sweep(int from, int to, int stage, boolean forward) {
      double chance = 1;
      int state = from;
      for (int n = 0; n < spins; n++) {
        int bit = 1 << (forward ? n : spins - 1 - n);
        state = (state & ~bit) | (to & bit);
        chance /= 1 + boltzmann(state ^ bit, stage) / boltzmann(state, stage);
      }
      return chance;
    }

    /** The reverse protocol starts in equilibrium at the full field and lowers it. */
    Enumeration work(boolean forward) {
      Enumeration law = new Enumeration();
      int stage = forward ? 0 : steps;
      for (int s = 0; s < 1 << spins; s++) {
        follow(s, stage, forward ? 1 : -1, 0, boltzmann(s, stage) / partition(stage), law);
      }
      return law;
    }

    void follow(int state, int stage, int direction, int work, double chance, Enumeration law) {
      int next = stage + direction;
      int total = work - direction * magnetisation(state) / 2;
      if (next == 0 || next == steps) {
        law.add(total, chance);
        return;
      }
      for (int s = 0; s < 1 << spins; s++) {
        follow(s, next, direction, total, chance * sweep(state, s, next, direction > 0), law);
      }
    }

    IsingWorkSolution solution() {
      return new IsingWorkSolution(spins, coupling, field, 2 * field / steps);
    }
  }

  @ParameterizedTest
  @CsvSource({"4, 0.5, 1.1, 3", "2, -0.8, 0.7, 6", "6, 1, 2, 2", "4, 0.3, 1, 1"})
  void followsEveryHistoryAndObeysCrooks(int spins, double coupling, double field, int steps) {
    Chain chain = new Chain(spins, coupling, field, steps);
    IsingWorkSolution solution = chain.solution();
    chain.work(true).assertIsLawOf(solution, steps);
    Enumeration reverse = chain.work(false);
    double freeEnergy = -Math.log(chain.partition(steps) / chain.partition(0));
    for (int k = -spins * steps / 2; k <= spins * steps / 2; k++) {
      assertEquals(
          k * solution.bin() - freeEnergy,
          Examples.logP(solution, k, steps).value() - Math.log(reverse.probability(-k)),
          1e-11);
    }
  }

  @Property(tries = 15, seed = "1")
  void obeysJarzynski(
      @ForAll @IntRange(min = 1, max = 3) int pairs,
      @ForAll @DoubleRange(min = -3, max = 3) double coupling,
      @ForAll @DoubleRange(min = 0.01, max = 5) double field,
      @ForAll @IntRange(min = 1, max = 30) int steps) {
    Chain chain = new Chain(2 * pairs, coupling, field, steps);
    double log = Math.log(chain.partition(steps) / chain.partition(0));
    assertHolds(log / steps, chain.solution().psi(-1, steps), 1e-11);
  }

  @Test
  void otherBinsGatherTheValues() {
    Enumeration law = new Chain(4, 0.5, 0.3, 3).work(true);
    IsingWorkSolution wide = new IsingWorkSolution(4, 0.5, 0.3, 0.4);
    for (int k = -3; k <= 3; k++) {
      double both = law.probability(2 * k - 1) + law.probability(2 * k);
      assertEquals(Math.log(both), Examples.logP(wide, k, 3).value(), 1e-12);
    }
  }
}
