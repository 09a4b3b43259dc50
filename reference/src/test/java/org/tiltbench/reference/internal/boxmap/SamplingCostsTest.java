package org.tiltbench.reference.internal.boxmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SamplingCostsTest {
  private static final double STEP = 0.025;
  private static final int POINTS = 1200;

  private static SamplingCosts costs(boolean box) {
    // Every step of this density falls between two points of the grid.
    return box ? SamplingCosts.boxMap(3, 8) : SamplingCosts.rayleigh(0.17, 20);
  }

  private static double[] masses(SamplingCosts costs, double lambda) {
    return IntStream.range(0, POINTS)
        .mapToDouble(i -> STEP * costs.density((i + 0.5) * STEP, lambda))
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({"false, 1.47", "false, 0.3", "false, -1", "true, 1.8", "true, -1", "true, 0"})
  void matchesThePapersIntegralsOnAGrid(boolean box, double lambda) {
    SamplingCosts costs = costs(box);
    double[] plain = masses(costs, 0);
    double[] tilted = masses(costs, lambda);
    double tail = 0;
    double square = 0;
    double acceptance = 0;
    double[] accept = new double[2 * POINTS];
    Arrays.setAll(accept, i -> Math.min(1, Math.exp(lambda * (i - POINTS) * STEP)));
    for (int i = 0; i < POINTS; i++) {
      if ((i + 0.5) * STEP > 5 && plain[i] > 0) {
        tail += plain[i];
        square += plain[i] * plain[i] / tilted[i];
      }
      for (int j = 0; j < POINTS; j++) {
        acceptance += tilted[i] * plain[j] * accept[j - i + POINTS];
      }
    }
    assertEquals(1, Arrays.stream(tilted).sum(), 3e-4);
    assertEquals(Math.log(tail), costs.logTail(5), 3e-4);
    assertEquals(1, 100 * (1 - tail) / tail / costs.direct(5, 0.1), 3e-4);
    assertEquals(1, 100 * (square / tail / tail - 1) / costs.importance(5, lambda, 0.1), 1e-3);
    assertEquals(1, acceptance / costs.uniformAcceptance(lambda), 1e-3);
    assertEquals(
        1, costs.direct(5, 0.1) / acceptance / costs.uniformProposal(5, lambda, 0.1), 1e-3);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theBestTiltIsTheCheapest(boolean box) {
    SamplingCosts costs = costs(box);
    double best = costs.bestTilt(6);
    for (double other : new double[] {best - 1e-3, best + 1e-3}) {
      assertTrue(costs.importance(6, other, 0.1) > costs.importance(6, best, 0.1));
    }
    assertEquals(0, costs.bestTilt(0));
  }

  @Test
  void theBestTiltTendsToThePapersApproximation() {
    SamplingCosts costs = SamplingCosts.rayleigh(0.17, 20_000);
    assertEquals(0.5 / 0.34, costs.bestTilt(10_000), 1e-4);
    assertEquals(-1e8 / (4 * 0.17 * 20_000), costs.logTail(10_000), 1e-10);
  }

  /**
   * The asymptotic variance of eq. 10 along the chain, from its Poisson equation on the grid. With
   * the states in order of weight, the independence sampler's eigenvectors are known.
   */
  @Test
  void thePapersCostOfUniformProposalsIsNotTheChains() {
    SamplingCosts costs = costs(false);
    double[] plain = masses(costs, 0);
    double[] tilted = masses(costs, 1.47);
    double variance = 0;
    double tail = 0;
    double massBelow = 0;
    double sumBelow = 0;
    for (int i = 0; i < POINTS; i++) {
      double f = (i + 0.5) * STEP > 10 ? plain[i] / tilted[i] : 0;
      if (i > 0) {
        double plainFromHere = Arrays.stream(plain, i, POINTS).sum();
        double gap = plainFromHere + massBelow * plain[i] / tilted[i];
        double share = tilted[i] * massBelow / (tilted[i] + massBelow);
        variance += share * Math.pow(f - sumBelow / massBelow, 2) * (2 / gap - 1);
      }
      massBelow += tilted[i];
      sumBelow += tilted[i] * f;
      tail += tilted[i] * f;
    }
    double cost = 100 * variance / (tail * tail);
    double meanWeight =
        IntStream.range(0, POINTS).mapToDouble(i -> tilted[i] * tilted[i] / plain[i]).sum();
    assertEquals(1, cost / (200 * meanWeight), 0.02);
    assertTrue(cost > 10 * costs.uniformProposal(10, 1.47, 0.1));
  }
}
