package org.tiltbench.reference.internal.core;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tiltbench.reference.internal.core.Examples.lattice;
import static org.tiltbench.reference.internal.core.Examples.logP;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltbench.reference.internal.coin.CoinSolution;
import org.tiltbench.reference.internal.exclusion.ExclusionSolution;
import org.tiltbench.reference.internal.exclusion.OpenLattice;

class RefusalTest {
  private final ExclusionSolution solution = new ExclusionSolution(lattice("sep-bulk", 8, true));

  private static void assertRefused(String cause, Executable question) {
    String message = assertThrows(NoExactAnswerException.class, question).getMessage();
    assertTrue(message.contains(cause) && message.lines().count() == 1, message);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 19, 1000, Integer.MAX_VALUE})
  void sites(int sites) {
    assertRefused(
        "sites must be between 1 and 18",
        () -> new ExclusionSolution(lattice("tasep", sites, true)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, 1e-13, 1e13, Double.NaN})
  void rates(double rate) {
    assertRefused(
        "right-in", () -> new ExclusionSolution(new OpenLattice(2, 1, 1, rate, 1, 1, 1, true)));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void exactlyTheReducibleLattices(int sites) {
    for (int mask = 0; mask < 64; mask++) {
      int[] r = bits(mask);
      OpenLattice lattice = new OpenLattice(sites, r[0], r[1], r[2], r[3], r[4], r[5], true);
      if (connected(lattice)) {
        assertTrue(new ExclusionSolution(lattice).psi(0.7, 2).error() < 1e-10);
      } else {
        assertRefused("cannot be reached", () -> new ExclusionSolution(lattice));
      }
    }
  }

  private static int[] bits(int mask) {
    return IntStream.range(0, 6).map(i -> (mask >> i) & 1).toArray();
  }

  /** Warshall's transitive closure over the configurations. */
  private static boolean connected(OpenLattice lattice) {
    int states = 1 << lattice.sites();
    int last = states / 2;
    int[] reach = new int[states];
    for (int s = 0; s < states; s++) {
      reach[s] = 1 << s;
      reach[s] |= ((s & 1) == 0 ? lattice.leftIn() : lattice.leftOut()) > 0 ? 1 << (s ^ 1) : 0;
      reach[s] |=
          ((s & last) == 0 ? lattice.rightIn() : lattice.rightOut()) > 0 ? 1 << (s ^ last) : 0;
      for (int site = 0; site + 1 < lattice.sites(); site++) {
        int pair = (s >> site) & 3;
        if ((pair == 1 && lattice.hopRight() > 0) || (pair == 2 && lattice.hopLeft() > 0)) {
          reach[s] |= 1 << (s ^ (3 << site));
        }
      }
    }
    for (int via = 0; via < states; via++) {
      for (int s = 0; s < states; s++) {
        reach[s] |= ((reach[s] >> via) & 1) == 1 ? reach[via] : 0;
      }
    }
    return Arrays.stream(reach).allMatch(set -> Integer.bitCount(set) == states);
  }

  @ParameterizedTest
  @ValueSource(doubles = {100.5, -101, Double.NaN, Double.POSITIVE_INFINITY})
  void tilts(double lambda) {
    assertRefused("lambda", () -> solution.psi(lambda));
    assertRefused("lambda", () -> solution.psi(lambda, 1));
    assertRefused("lambda", () -> new CoinSolution(0.5).psi(lambda));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, 1e13, Double.NaN})
  void timesAndCoins(double value) {
    assertRefused("time", () -> solution.psi(1, value));
    assertRefused("time", () -> solution.defaultSpan(value));
    assertRefused("tosses", () -> new CoinSolution(0.5).defaultSpan(value));
    assertRefused("p must", () -> new CoinSolution(value));
  }

  @Test
  void malformedQuestions() {
    assertRefused("whole", () -> new CoinSolution(0.5).psi(1, 2.5));
    assertRefused("empty", () -> solution.logProbabilities(new Support(1, 0), 1));
    assertRefused("100001", () -> solution.logProbabilities(new Support(0, 100_001), 1));
    assertRefused(
        "100001", () -> solution.logProbabilities(new Support(Long.MIN_VALUE, Long.MAX_VALUE), 1));
    assertRefused("NaN", () -> solution.logTails(List.of(Double.NaN), 1));
    assertRefused("no value", () -> solution.span(0, 1));
    assertRefused("finite", () -> RateFunction.at(solution, Double.NaN));
  }

  @Test
  void costlyQuestions() {
    assertRefused("cost limit", () -> solution.defaultSpan(1e6));
    assertRefused("cost limit", () -> logP(solution, Long.MAX_VALUE, 1));
    assertRefused("cost limit", () -> solution.logTails(List.of(1e300), 1));
    assertRefused(
        "cost limit", () -> logP(new ExclusionSolution(lattice("ssep-1", 1, false)), 1L << 40, 1));
    assertRefused("lambda", () -> RateFunction.at(new CoinSolution(1e-100), 0.5));
  }
}
