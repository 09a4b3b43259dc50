package org.tiltbench.samplers.windows.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.coin.Coin;
import org.tiltbench.samplers.internal.Mean;
import org.tiltbench.samplers.internal.Reach;

/** Q is a standard normal number, so the window at λ has the mean λ and ln Z = λ²/2. */
class MbarTest {
  private static List<Samples> windows(int length, double rho, long seed, double... tilts) {
    List<Samples> windows = new ArrayList<>();
    for (double lambda : tilts) {
      double[] values = Series.of(length, lambda, rho, new Seed(seed).atTilt(lambda));
      windows.add(Samples.ofChain(Window.linear(lambda), values, Autocorrelation.of(values)));
    }
    return windows;
  }

  @Property(tries = 20, seed = "1")
  void solvesTheSelfConsistentEquations(
      @ForAll @IntRange(min = 1, max = 6) int count,
      @ForAll @IntRange(min = 1, max = 40) int blocks) {
    List<Samples> windows =
        windows(
            16 * blocks, 0, blocks, IntStream.range(0, count).mapToDouble(k -> 1.2 * k).toArray());
    Mbar mbar = new Mbar(windows);
    for (int k = 0; k < count; k++) {
      double z = 0;
      for (double q : windows.stream().flatMapToDouble(w -> Arrays.stream(w.values())).toArray()) {
        z +=
            Math.exp(1.2 * k * q)
                / IntStream.range(0, count)
                    .mapToDouble(j -> 16 * blocks * Math.exp(1.2 * j * q - mbar.logZ(j)))
                    .sum();
      }
      assertEquals(mbar.logZ(k), Math.log(z), 1e-7);
    }
  }

  @Test
  void carriesWeightsFarBeyondADouble() {
    Mbar mbar =
        new Mbar(
            windows(1600, 0, 1, IntStream.rangeClosed(0, 40).mapToDouble(k -> 1.5 * k).toArray()));
    Mean moment = mbar.average(Reach.ALL, q -> 60 * q).log();
    assertTrue(mbar.converged() && moment.stderr() < 0.3);
    assertEquals(1800, moment.value(), 5 * moment.stderr());
  }

  /**
   * The mean of 200 squared scores is within 0.4 of one, but for once in several thousand times.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.9})
  void errorBarsHoldWithAndWithoutCorrelation(double rho) {
    double moments = 0;
    double tails = 0;
    for (int replica = 0; replica < 200; replica++) {
      Mbar mbar = new Mbar(windows(3200, rho, replica, 0, 1.5, 3));
      Mean moment = mbar.average(Reach.ALL, q -> 2.5 * q).log();
      Mean tail =
          mbar.average(
                  new Reach(3, Double.POSITIVE_INFINITY), q -> q > 3 ? 0 : Double.NEGATIVE_INFINITY)
              .log();
      moments += Math.pow((moment.value() - 3.125) / moment.stderr(), 2);
      tails += Math.pow((tail.value() - Math.log(1.349898e-3)) / tail.stderr(), 2);
    }
    assertEquals(1, moments / 200, 0.4);
    assertEquals(1, tails / 200, 0.4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {9, 90})
  void aGapIsNamedWhereItMatters(double far) {
    List<Ensemble.Harvest> harvests =
        windows(1600, 0, 1, 0, 1, far).stream()
            .map(w -> new Ensemble.Harvest(w, Diagnostics.builder().build(), 0))
            .toList();
    Reweighting all = new Reweighting(new Coin(0.5), 1000, harvests, OptionalDouble.empty(), 0);
    assertEquals(List.of(), all.psi(0.5).diagnostics().doubts());
    String doubts = all.psi(far).diagnostics().doubts().toString();
    assertTrue(
        doubts.contains("lambda = 1.000 and lambda = " + (int) far)
            && doubts.contains("gap between Q = "),
        doubts);
  }
}
