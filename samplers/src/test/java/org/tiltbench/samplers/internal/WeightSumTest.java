package org.tiltbench.samplers.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiltbench.samplers.Diagnostics;

class WeightSumTest {
  @Property(tries = 100, seed = "1")
  void matchesPlainSumsAtAnyScale(
      @ForAll @Size(min = 1, max = 30) List<@DoubleRange(min = -20, max = 20) Double> logs,
      @ForAll @DoubleRange(min = -5000, max = 5000) double shift) {
    WeightSum[] halves = {new WeightSum(), new WeightSum()};
    for (int i = 0; i < logs.size(); i++) {
      halves[i % 2].add(logs.get(i) + shift);
    }
    WeightSum all = WeightSum.of(List.of(halves));
    double sum = logs.stream().mapToDouble(Math::exp).sum();
    double squares = logs.stream().mapToDouble(log -> Math.exp(2 * log)).sum();
    assertEquals(Math.log(sum) + shift, all.log(), 1e-9);
    assertEquals(sum * sum / squares, all.effectiveSize(), 1e-8);
  }

  @Test
  void aWeightThatIsNotANumberIsAnErrorAndNotAZero() {
    assertThrows(IllegalStateException.class, () -> new WeightSum().add(Double.NaN));
  }

  @ParameterizedTest
  @CsvSource({"3, true", "100, false"})
  void aHandfulOfEventsAmongManyPathsIsDoubted(int events, boolean doubted) {
    WeightSum sum = new WeightSum();
    for (int path = 0; path < 100_000; path++) {
      sum.add(path < events ? 0.8 : 0);
    }
    assertEquals(doubted, !sum.describe(100_000, Diagnostics.builder()).build().doubts().isEmpty());
  }
}
