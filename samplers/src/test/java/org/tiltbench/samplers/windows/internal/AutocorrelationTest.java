package org.tiltbench.samplers.windows.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltbench.samplers.Seed;

class AutocorrelationTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 0.9, 0.99})
  void findsTheTimeOfAnAutoregression(double rho) {
    double mean =
        IntStream.range(0, 16)
            .mapToDouble(i -> Autocorrelation.of(Series.of(60_000, 3, rho, new Seed(i))).time())
            .average()
            .orElseThrow();
    assertEquals(1, mean / ((1 + rho) / (2 * (1 - rho))), 0.15);
  }

  /**
   * The deviations ±1 and ±3 give the lagged sums 20, 5, −6 and −9, of which one pair is positive.
   */
  @Test
  void matchesASumByHand() {
    assertEquals(0.75, Autocorrelation.of(new double[] {0, 2, 4, 6}).time(), 1e-14);
  }

  @Test
  void flagsShortAndConstantSeries() {
    assertTrue(Autocorrelation.of(Series.of(1000, 0, 0.99, new Seed(1))).tooShort());
    assertFalse(Autocorrelation.of(Series.of(1000, 0, 0.1, new Seed(1))).tooShort());
    for (int length : new int[] {1, 2, 20_000}) {
      double[] flat = new double[length];
      Arrays.fill(flat, 0.1);
      assertTrue(Autocorrelation.of(flat).constant() && Autocorrelation.of(flat).tooShort());
    }
  }

  @Property(tries = 30, seed = "1")
  void ignoresUnitsAndOrigin(
      @ForAll @IntRange(min = 2, max = 3000) int length,
      @ForAll @IntRange(min = -6, max = 6) int decades) {
    double[] series = Series.of(length, 0, 0.7, new Seed(length));
    double[] changed = Arrays.stream(series).map(x -> -Math.pow(10, decades) * (x + 50)).toArray();
    assertEquals(Autocorrelation.of(series).time(), Autocorrelation.of(changed).time(), 1e-8);
  }
}
