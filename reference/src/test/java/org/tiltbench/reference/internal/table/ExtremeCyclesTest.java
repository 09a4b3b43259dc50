package org.tiltbench.reference.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltbench.reference.internal.core.RateFunction;
import org.tiltbench.reference.internal.core.Table;

class ExtremeCyclesTest {
  private static final double UNREACHABLE = Double.POSITIVE_INFINITY;

  @Test
  void aOneWayCountEndsAtZero() {
    RateTableSolution dot = new Table(2, false).add(0, 1, 2, 0).add(1, 0, 1, 1).solve();
    assertEquals(UNREACHABLE, RateFunction.at(dot, -1).value());
    assertEquals(1, RateFunction.at(dot, 0).value(), 1e-14);
    assertTrue(dot.rateAtEdge(1e-9).isEmpty());
    assertEquals(UNREACHABLE, RateFunction.at(dot, -1, 2).value());
    assertEquals(
        -Math.log(4 * Math.exp(-2) / 3 - Math.exp(-4) / 3) / 2,
        RateFunction.at(dot, 0, 2).value(),
        1e-11);
  }

  @Test
  void aDwellEndsAtItsExtremes() {
    Table table =
        new Table(3, false).add(0, 1, 1, 0).add(1, 0, 1, 0).add(1, 2, 3, 0).add(2, 0, 5, 0);
    table.dwell[2] = 0.3;
    RateTableSolution solution = table.solve();
    assertEquals((5 - Math.sqrt(13)) / 2, RateFunction.at(solution, 0).value(), 1e-13);
    assertEquals(5, RateFunction.at(solution, 0.3).value(), 1e-13);
    assertEquals(UNREACHABLE, RateFunction.at(solution, 0.31).value());
    assertEquals(
        5 - solution.logStationary().get(2).value() / 2,
        RateFunction.at(solution, 0.3, 2).value(),
        1e-8);
  }

  @Test
  void aGradientHasOnlyZero() {
    RateTableSolution line = Table.line(3000, 0.1, -0.1, false).solve();
    assertEquals(0, RateFunction.at(line, 0).value(), 1e-12);
    assertEquals(UNREACHABLE, RateFunction.at(line, 0.01).value());
  }

  /**
   * With at most six states, the means of cycles are multiples of 1/60, so a tilt of 4,000 leaves
   * only the best.
   */
  @ParameterizedTest
  @ValueSource(ints = {-1, 1})
  void onTheDiscreteClockTheEdgeIsTheLimitOfStrongTilts(int sign) {
    for (int seed = 0; seed < 20; seed++) {
      Table table = Table.random(seed, true);
      table.rows.replaceAll(row -> new Table.Row(row.from(), row.to(), row.rate(), 40 * row.q()));
      RateTableSolution solution = table.solve();
      double psi = solution.psi(sign * 100).value();
      double edge = Math.rint(1.5 * (psi - solution.psi(sign * 99).value())) * sign / 1.5;
      assertEquals(sign * 100 * edge - psi, solution.rateAtEdge(edge).orElseThrow().value(), 1e-8);
      assertEquals(UNREACHABLE, solution.rateAtEdge(edge + sign * 1e-6).orElseThrow().value());
      assertTrue(solution.rateAtEdge(edge - sign * 1e-6).isEmpty());
    }
  }
}
