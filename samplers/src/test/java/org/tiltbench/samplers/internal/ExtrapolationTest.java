package org.tiltbench.samplers.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExtrapolationTest {
  private static final double[] X = {1, 1.4, 2, 2.9, 4};

  private static Extrapolation of(double bend, double noise, Random random) {
    return Extrapolation.of(
        X,
        Arrays.stream(X)
            .mapToObj(
                x -> new Mean(7 - 0.3 * x + bend * x * x + noise * random.nextGaussian(), noise))
            .toList());
  }

  @Test
  void aLineWithNoNoiseIsFollowedExactly() {
    Extrapolation fit = of(0, 0, new Random(1));
    assertEquals(7, fit.intercept().value(), 1e-11);
    assertEquals(-0.3, fit.slope(), 1e-11);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.003, 0.01, 0.1})
  void theIntervalHoldsTheLimitEvenIfTheLineBends(double bend) {
    Random random = new Random(2);
    long held =
        Stream.generate(() -> of(bend, 0.01, random).intercept())
            .limit(1000)
            .filter(limit -> Math.abs(limit.value() - 7) < 1.96 * limit.stderr())
            .count();
    assertTrue(held > 850, () -> held + " of 1000");
  }

  @Test
  void aStrongBendIsNoticed() {
    assertTrue(of(0, 0.01, new Random(3)).straight());
    assertFalse(of(0.1, 0.01, new Random(3)).straight());
  }
}
