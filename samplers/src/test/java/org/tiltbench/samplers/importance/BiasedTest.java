package org.tiltbench.samplers.importance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Sampler;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.coin.Coin;
import org.tiltbench.samplers.markov.MarkovSystem;

/** Statistical assertions here are at six standard errors: under 1e-4 false failures in all. */
class BiasedTest {
  private static final Run RUN = new Run(new Seed(1), 2e7, Workers.of(1));

  private static List<Estimate> bins(Sampler<MarkovSystem> sampler, double p, long from, long to) {
    return sampler.estimate(
        new Coin(p), new Question.Distribution(new Question.Span(from, to), 100), RUN);
  }

  private static void assertFinds(double exact, Estimate estimate) {
    assertTrue(estimate.reliable() && estimate.stderr() < 0.1, estimate::toString);
    assertEquals(exact, estimate.value(), 6 * estimate.stderr() + 1e-9);
  }

  @ParameterizedTest
  @EnumSource(Biased.Biases.class)
  void findsAHundredHeads(Biased.Biases biases) {
    assertFinds(
        -100 * Math.log(2), bins(new Biased(biases, RunSizes.AUTOMATIC), 0.5, 100, 100).get(0));
  }

  @Test
  void climbsOutOfADistributionThatNeverFluctuates() {
    List<Estimate> bins = bins(new Biased(Biased.Biases.AUTO, RunSizes.AUTOMATIC), 1e-12, 0, 2);
    assertFinds(0, bins.get(0));
    assertFinds(Math.log(100e-12), bins.get(1));
    assertFinds(Math.log(4950e-24), bins.get(2));
  }

  @Test
  void anEventNeverSeenIsFlaggedAndNotZero() {
    Estimate unseen = bins(new Direct(RunSizes.AUTOMATIC), 0.5, 100, 100).get(0);
    assertEquals(Double.NEGATIVE_INFINITY, unseen.value());
    assertEquals(Double.POSITIVE_INFINITY, unseen.stderr());
    assertFalse(unseen.reliable());
  }

  @Test
  void aTailLeavesOutItsThreshold() {
    List<Estimate> tails =
        new Biased(Biased.Biases.AUTO, RunSizes.AUTOMATIC)
            .estimate(new Coin(0.5), new Question.Tail(List.of(8.0, 8.5, 9.0), 10), RUN);
    assertFinds(Math.log(11 / 1024.0), tails.get(0));
    assertFinds(Math.log(11 / 1024.0), tails.get(1));
    assertFinds(Math.log(1 / 1024.0), tails.get(2));
  }
}
