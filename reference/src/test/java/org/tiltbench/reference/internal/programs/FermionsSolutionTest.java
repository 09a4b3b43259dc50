package org.tiltbench.reference.internal.programs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tiltbench.reference.internal.core.Examples.assertHolds;
import static org.tiltbench.reference.internal.core.Laws.assertBinsGivePsi;
import static org.tiltbench.reference.internal.core.Laws.assertSamplesFollow;
import static org.tiltbench.reference.internal.core.Laws.assertSpanIsTight;
import static org.tiltbench.reference.internal.core.Laws.assertTailsSumBins;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.Examples;

class FermionsSolutionTest {
  private static final MathContext DIGITS = new MathContext(150);

  /** The alternating closed form, with enough digits to survive its cancellation. */
  private static BigDecimal tail(int levels, int particles, double r) {
    BigDecimal[] rates = new BigDecimal[particles];
    Arrays.setAll(
        rates,
        i -> BigDecimal.valueOf(levels - i).divide(BigDecimal.valueOf(particles - i), DIGITS));
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = 0; i < particles; i++) {
      BigDecimal term = exp(rates[i].multiply(new BigDecimal(-Math.max(0, r))));
      for (int j = 0; j < particles; j++) {
        if (j != i) {
          term = term.multiply(rates[j]).divide(rates[j].subtract(rates[i]), DIGITS);
        }
      }
      sum = sum.add(term, DIGITS);
    }
    return sum;
  }

  private static BigDecimal exp(BigDecimal x) {
    BigDecimal small = x.divide(BigDecimal.valueOf(1 << 24), DIGITS);
    BigDecimal series = BigDecimal.ONE;
    for (int n = 30; n >= 1; n--) {
      series = BigDecimal.ONE.add(series.multiply(small).divide(BigDecimal.valueOf(n), DIGITS));
    }
    return series.pow(1 << 24, DIGITS);
  }

  @ParameterizedTest
  @CsvSource({"50, 10, 0", "50, 10, 1", "50, 10, 12", "50, 10, 600", "8, 3, 0", "8, 3, 150"})
  void matchesTheClosedFormInLongArithmetic(int levels, int particles, int k) {
    FermionsSolution fermions = new FermionsSolution(particles, 0.1);
    double to = (k + 0.5) * 0.1;
    BigDecimal above = tail(levels, particles, to);
    double mass = tail(levels, particles, (k - 0.5) * 0.1).subtract(above).doubleValue();
    assertHolds(Math.log(mass), Examples.logP(fermions, k, levels), -1e-9 * Math.log(mass));
    double below = BigDecimal.ONE.subtract(above).doubleValue();
    double logTail = below < 0.5 ? Math.log1p(-below) : Math.log(above.doubleValue());
    assertHolds(logTail, fermions.logTails(List.of(to), levels).get(0), -1e-10 * logTail);
  }

  @Test
  void sortedLevelsFollowTheLaw() {
    SplittableRandom random = new SplittableRandom(1);
    double[] sums = new double[20_000];
    Arrays.setAll(sums, i -> random.doubles(8).map(u -> -Math.log1p(-u)).sorted().limit(3).sum());
    assertSamplesFollow(new FermionsSolution(3, 0.1), 8, sums, -1, List.of(0.2, 0.8, 2.0));
  }

  @Test
  void oneParticleIsExponentialAndAFullBandIsGamma() {
    assertHolds(-7 * 300, new FermionsSolution(1, 1).logTails(List.of(300.0), 7).get(0), 1e-7);
    assertHolds(
        Math.log(5) - 4, new FermionsSolution(2, 1).logTails(List.of(4.0), 2).get(0), 1e-11);
  }

  @Test
  void binsTailsAndPsiAgree() {
    FermionsSolution fermions = new FermionsSolution(10, 0.1);
    assertBinsGivePsi(fermions, 0, 50, 1e-12);
    assertBinsGivePsi(fermions, 1.5, 50, 1e-7);
    assertTailsSumBins(fermions, 50);
    assertSpanIsTight(fermions, 50);
  }

  @Test
  void psiDivergesAtTheSlowestRate() {
    FermionsSolution fermions = new FermionsSolution(10, 0.1);
    assertTrue(Double.isFinite(fermions.psi(Math.nextDown(5.0), 50).value()));
    assertEquals(new Bounded(Double.POSITIVE_INFINITY, 0), fermions.psi(5, 50));
  }
}
