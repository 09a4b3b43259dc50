package org.tiltbench.validation.internal.questions;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.tiltbench.samplers.Cost;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Estimate;

class ConvexityTest {
  private static List<Boolean> reliable(DoubleUnaryOperator psi, double... lambdas) {
    return Convexity.doubted(
            Arrays.stream(lambdas)
                .mapToObj(
                    lambda ->
                        new Estimate(
                            lambda,
                            psi.applyAsDouble(lambda),
                            1e-3,
                            Cost.NONE,
                            Diagnostics.builder().build()))
                .toList())
        .stream()
        .map(Estimate::reliable)
        .toList();
  }

  @Test
  void aConvexCurveInAnyOrderIsLeftAlone() {
    assertEquals(
        List.of(true, true, true, true, true, true), reliable(Math::expm1, 2, -1, 0, 1, 1, -3));
  }

  @Test
  void theTiltsBeyondABendAreDoubtedOnBothSides() {
    assertEquals(
        List.of(false, true, true, true, false, false),
        reliable(lambda -> Math.min(1, lambda * lambda), -2, -1, 0.5, 1, 2, 3));
  }
}
