package org.tiltbench.samplers.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tiltbench.samplers.Cost;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;

class ReplicasTest {
  private static final Question LIMIT = new Question.Psi(List.of(1.0));

  private static Estimate estimate(double at, double value, double stderr) {
    return new Estimate(at, value, stderr, new Cost(10, 1), Diagnostics.builder().build());
  }

  private static Estimate pool(Question question, Estimate... replicas) {
    return Replicas.pool(question, Stream.of(replicas).map(List::of).toList()).get(0);
  }

  @Test
  void limitsAreAveragedAndCostsAdded() {
    Estimate pooled = pool(LIMIT, estimate(1, 2.0, 0.3), estimate(1, 2.2, 0.4));
    assertEquals(2.1, pooled.value(), 1e-12);
    assertEquals(0.25, pooled.stderr(), 1e-12);
    assertEquals(new Cost(20, 2), pooled.cost());
    assertTrue(pooled.reliable());
  }

  @Test
  void finiteTimesAreAveragedAsMoments() {
    Question finite = new Question.FiniteTimePsi(List.of(1.0), 10);
    Estimate pooled = pool(finite, estimate(1, 500, 0.1), estimate(1, 500 + Math.log(3) / 10, 0.1));
    assertEquals(500 + Math.log(2) / 10, pooled.value(), 1e-12);
  }

  @Test
  void aBinThatAReplicaNeverReachedCountsAsZero() {
    List<Estimate> pooled =
        Replicas.pool(
            new Question.Distribution(null, 1),
            List.of(
                List.of(estimate(0, -1, 0.1), estimate(1, -5, 1)), List.of(estimate(0, -1, 0.1))));
    assertEquals(-5 - Math.log(2), pooled.get(1).value(), 1e-12);
    assertEquals(20, pooled.get(1).cost().work());
  }

  @Test
  void scatterBeyondTheErrorBarsWidensThemAndRaisesADoubt() {
    Estimate pooled = pool(LIMIT, estimate(1, 2, 0.01), estimate(1, 3, 0.01));
    assertEquals(0.5, pooled.stderr(), 1e-12);
    assertFalse(pooled.reliable());
  }

  @Test
  void aBiasThatOneReplicaHidesShowsInMany() {
    Estimate one = new Estimate(1, 2, 0.1, Cost.NONE, Diagnostics.builder().bias(0.05).build());
    assertTrue(one.reliable());
    assertFalse(pool(LIMIT, Collections.nCopies(16, one).toArray(Estimate[]::new)).reliable());
  }

  @Test
  void aRateThatOneReplicaNeverReachedIsInfiniteAndDoubted() {
    Estimate unreached =
        new Estimate(
            1,
            Double.POSITIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            Cost.NONE,
            Diagnostics.builder().doubtIf(true, "unreached").build());
    Estimate pooled =
        pool(
            new Question.RateFunction(List.of(1.0), 5),
            estimate(1, 2, 0.1),
            estimate(1, 2, 0.1),
            unreached);
    assertEquals(Double.POSITIVE_INFINITY, pooled.value());
    assertEquals(List.of("unreached"), pooled.doubts());
  }
}
