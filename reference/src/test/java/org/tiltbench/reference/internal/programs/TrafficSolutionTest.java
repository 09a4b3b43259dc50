package org.tiltbench.reference.internal.programs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tiltbench.reference.internal.core.Examples.assertHolds;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiltbench.reference.internal.core.Enumeration;
import org.tiltbench.reference.internal.core.Examples;
import org.tiltbench.reference.internal.core.Support;

class TrafficSolutionTest {
  /** Cars on their actual sites, with a coin for each at every step. */
  private record Road(int sites, int limit, double dawdling, Enumeration law) {
    void drive(int[] positions, int[] speeds, int steps, int distance, double chance) {
      if (steps == 0) {
        law.add(distance, chance);
        return;
      }
      int cars = positions.length;
      for (int coins = 0; coins < 1 << cars; coins++) {
        int[] moved = new int[cars];
        int[] next = new int[cars];
        double weight = chance;
        for (int i = 0; i < cars; i++) {
          int gap = Math.floorMod(positions[(i + 1) % cars] - positions[i] - 1, sites);
          int slows = (coins >> i) & 1;
          next[i] = Math.max(0, Math.min(Math.min(speeds[i] + 1, limit), gap) - slows);
          moved[i] = (positions[i] + next[i]) % sites;
          weight *= slows == 1 ? dawdling : 1 - dawdling;
        }
        drive(moved, next, steps - 1, distance + Arrays.stream(next).sum(), weight);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "12, 4, 2, 0.3, 3",
    "11, 3, 3, 0.6, 5",
    "7, 2, 5, 0.2, 6",
    "7, 5, 1, 0.5, 2",
    "4, 1, 9, 0.1, 8",
    "3, 3, 2, 0.5, 2",
    "10, 3, 2, 0, 3",
    "10, 3, 2, 1, 3"
  })
  void followsEveryHistory(int sites, int cars, int limit, double dawdling, int steps) {
    Road road = new Road(sites, limit, dawdling, new Enumeration());
    int[] start = IntStream.range(0, cars).map(i -> i * sites / cars).toArray();
    road.drive(start, new int[cars], steps, 0, 1);
    road.law().assertIsLawOf(new TrafficSolution(sites, cars, limit, dawdling), steps);
  }

  @Test
  void theExtremesAreNoDawdlingAndNothingElse() {
    TrafficSolution traffic = new TrafficSolution(12, 4, 2, 0.3);
    assertEquals(new Support(0, 156), traffic.defaultSpan(20));
    assertHolds(80 * Math.log(0.3), Examples.logP(traffic, 0, 20), 1e-11);
    assertHolds(80 * Math.log(0.7), Examples.logP(traffic, 156, 20), 1e-11);
    assertEquals(0, Examples.logMoment(traffic, traffic.defaultSpan(20), 0, 20), 1e-13);
  }
}
