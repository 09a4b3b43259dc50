package org.tiltbench.reference.internal.lorentz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tiltbench.reference.internal.core.Examples.assertHolds;
import static org.tiltbench.reference.internal.core.Laws.assertRefused;
import static org.tiltbench.reference.internal.core.Laws.assertSamplesFollow;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.reference.internal.core.Examples;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.reference.internal.numerics.Logs;

class LorentzGasSolutionsTest {
  private final TriangularGasSolution gas = new TriangularGasSolution(2.2, 0.01);

  /** One straight-line billiard path from the unit cell, or NaN if it starts in a disc. */
  private static double displacement(SplittableRandom random, double spacing, double time) {
    double height = spacing * Math.sqrt(3) / 2;
    double x = spacing * random.nextDouble();
    double y = height * random.nextDouble();
    double angle = 2 * Math.PI * random.nextDouble();
    double vx = Math.cos(angle);
    double vy = Math.sin(angle);
    double r = time;
    double first = time;
    for (int row = -1; row <= 2; row++) {
      for (int column = -2; column <= 2; column++) {
        double dx = x - spacing * (column + row / 2.0);
        double dy = y - height * row;
        if (dx * dx + dy * dy < 1) {
          return Double.NaN;
        }
        double along = dx * vx + dy * vy;
        double hit = -along - Math.sqrt(along * along + 1 - dx * dx - dy * dy);
        if (hit > 0 && hit < first) {
          first = hit;
          double kick = 2 * (along + hit) * (time - hit);
          r = Math.hypot(vx * time - kick * (dx + hit * vx), vy * time - kick * (dy + hit * vy));
        }
      }
    }
    return r;
  }

  @ParameterizedTest
  @CsvSource({"2.2, 0.2", "2.3, 0.3", "3, 0.8"})
  void billiardPathsFollowTheLaw(double spacing, double time) {
    SplittableRandom random = new SplittableRandom(1);
    double[] samples =
        DoubleStream.generate(() -> displacement(random, spacing, time))
            .filter(r -> !Double.isNaN(r))
            .limit(40_000)
            .toArray();
    List<Double> thresholds = List.of(0.2 * time, 0.6 * time, 0.9 * time, 0.999 * time);
    assertSamplesFollow(new TriangularGasSolution(spacing, 0.01), time, samples, -8, thresholds);
  }

  @Test
  void theMeanFreePathIsThePublishedOne() {
    assertEquals(0.5250, gas.meanFreePath(), 5e-5);
  }

  @Test
  void tailsMatchTheSeriesOfTheEllipticIntegral() {
    double sum = 0;
    double coefficient = Math.PI / 2;
    for (int n = 0; n < 200; n++) {
      sum += coefficient * Math.pow(0.75, 2 * n + 2) / (2 * n + 2);
      coefficient *= Math.pow((n + 0.5) / (n + 1), 2);
    }
    double expected = Math.log1p(-sum * 0.2 / gas.meanFreePath());
    assertHolds(expected, gas.logTails(List.of(0.15), 0.2).get(0), 1e-12);
  }

  @Test
  void freeFlightsAreAnAtomInTheLastBin() {
    List<Bounded> tails = gas.logTails(List.of(0.2 - 1e-10, 0.2 - 1e-12), 0.2);
    double free = Math.log1p(-0.2 / gas.meanFreePath());
    assertEquals(free, tails.get(0).value(), 1e-8);
    assertEquals(Logs.ZERO, tails.get(1).value());
    assertEquals(new Support(0, 20), gas.defaultSpan(0.2));
    assertEquals(0, Examples.logMoment(gas, gas.defaultSpan(0.2), 0, 0.2), 1e-14);
    assertEquals(free, Examples.logP(new TriangularGasSolution(2.2, 0.08), 3, 0.2).value(), 1e-13);
  }

  @Test
  void theDrivenGasKnowsOnlyItsSymmetry() {
    DrivenGasSolution driven = new DrivenGasSolution();
    assertEquals(1, driven.affinity().orElseThrow());
    assertEquals(new Bounded(0, 0), driven.psi(0));
    assertEquals(new Bounded(0, 0), driven.psi(-1));
    assertRefused("only the symmetry", () -> driven.psi(-0.5));
    assertRefused("only the symmetry", () -> driven.get(ExactSolution.FiniteTimes.class));
    assertRefused("only the symmetry", () -> driven.get(ExactSolution.Probabilities.class));
  }
}
