package org.tiltbench.reference.internal.chains;

import static org.tiltbench.reference.internal.core.Examples.assertHolds;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.eigenvalues.StationaryLaw;
import org.tiltbench.reference.internal.exclusion.Bonds;
import org.tiltbench.reference.internal.exclusion.OpenLattice;
import org.tiltbench.reference.internal.numerics.Logs;
import org.tiltbench.reference.internal.numerics.WideVector;

/** The solver on chains that are not exclusion processes, and with no gauge to help it. */
class GeneratingFunctionTest {
  private static GeneratingFunction solve(JumpProcess process) {
    return new GeneratingFunction(process, lambda -> List.of(WideVector.ones(process.states())));
  }

  /** Up at rate 1, counting 1, and down at rate 2. */
  private static JumpProcess birthAndDeath(int states, int qDown) {
    return new JumpProcess(
        states,
        i ->
            List.of(new Jump(i + 1, 1, 1), new Jump(i - 1, 2, qDown)).stream()
                .filter(jump -> jump.to() >= 0 && jump.to() < states)
                .toList());
  }

  @ParameterizedTest
  @ValueSource(doubles = {-2, -0.3, 0.35, 0.7, 2})
  void aBoundedCurrentHasZeroPsiHoweverFarFromNormal(double lambda) {
    assertHolds(0, solve(birthAndDeath(256, -1)).psi(lambda), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-2, -0.3, -1e-4, 0.05, 0.35, 2})
  void theActivityOfABirthAndDeathChainMatchesSturmBisection(double lambda) {
    // The symmetrised matrix has all its eigenvalues below x iff these pivots are all positive.
    double low = -3;
    double high = 30;
    for (int step = 0; step < 100; step++) {
      double x = (low + high) / 2;
      double pivot = x + 1;
      for (int i = 1; i < 256 && pivot > 0; i++) {
        pivot = x + (i < 255 ? 3 : 2) - 2 * Math.exp(2 * lambda) / pivot;
      }
      high = pivot > 0 ? x : high;
      low = pivot > 0 ? low : x;
    }
    assertHolds(high, solve(birthAndDeath(256, 1)).psi(lambda), 1e-12);
  }

  @Property(tries = 60, seed = "7")
  void boundsHoldTheRootOfAStiffTwoStateChain(
      @ForAll @DoubleRange(min = -6, max = 6) double decadesOn,
      @ForAll @DoubleRange(min = -6, max = 6) double decadesOff,
      @ForAll @DoubleRange(min = -20, max = 20) double lambda) {
    double on = Math.pow(10, decadesOn);
    double off = Math.pow(10, decadesOff);
    JumpProcess chain =
        new JumpProcess(2, i -> List.of(i == 0 ? new Jump(1, on, 1) : new Jump(0, off, 0)));
    double root = Math.hypot(on - off, 2 * Math.sqrt(on * off * Math.exp(lambda)));
    double psi = 2 * on * off * Math.expm1(lambda) / (root + on + off);
    assertHolds(psi, solve(chain).psi(lambda), 1e-13 * (root + on + off));
  }

  @Test
  void parallelJumpsAndLoopsAddUp() {
    // Every state has the same jumps, so Q is compound Poisson wherever they lead.
    SplittableRandom random = new SplittableRandom(8);
    JumpProcess chain =
        new JumpProcess(
            3000,
            i ->
                List.of(
                    new Jump((i + 1) % 3000, 1, 3),
                    new Jump((i + 1) % 3000, 2, -1),
                    new Jump(i, 0.5, 1),
                    new Jump(random.nextInt(3000), 4, 0)));
    double psi = Math.expm1(1.5) + 2 * Math.expm1(-0.5) + 0.5 * Math.expm1(0.5);
    assertHolds(psi, solve(chain).psi(0.5), 1e-12);
    assertHolds(psi, solve(chain).psi(0.5, 2), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 11})
  void theStationaryLawIsWithinItsBound(int sites) {
    // Both reservoirs have the density 1/3, where the product measure is stationary.
    JumpProcess chain = new Bonds(new OpenLattice(sites, 1, 2, 3, 6, 1, 1, true)).process();
    StationaryLaw law = solve(chain).stationaryLaw();
    for (int state = 0; state < chain.states(); state++) {
      double truth = (sites - Integer.bitCount(state)) * Logs.LN2 - sites * Math.log(3);
      assertHolds(truth, new Bounded(law.probability().log(state), law.error()), 1e-10);
    }
  }
}
