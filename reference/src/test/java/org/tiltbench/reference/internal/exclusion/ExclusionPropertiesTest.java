package org.tiltbench.reference.internal.exclusion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tiltbench.reference.internal.core.Examples.assertHolds;
import static org.tiltbench.reference.internal.core.Examples.logMoment;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.RateFunction;

class ExclusionPropertiesTest {
  @Provide
  Arbitrary<OpenLattice> lattices() {
    Arbitrary<Double> rate = Arbitraries.doubles().between(0.1, 3);
    return Combinators.combine(
            Arbitraries.integers().between(1, 5),
            rate,
            rate,
            rate,
            rate,
            rate,
            rate,
            Arbitraries.of(true, false))
        .as(OpenLattice::new);
  }

  @Property(tries = 25, seed = "1")
  void psiVanishesAtZeroFromBothSides(@ForAll("lattices") OpenLattice lattice) {
    ExclusionSolution solution = new ExclusionSolution(lattice);
    assertEquals(new Bounded(0, 0), solution.psi(0));
    assertEquals(new Bounded(0, 0), solution.psi(0, 3));
    assertHolds(0, solution.psi(1e-30), 1e-12);
    assertHolds(0, solution.psi(-1e-30, 3), 1e-10);
  }

  @Property(tries = 40, seed = "2")
  void psiIsConvex(
      @ForAll("lattices") OpenLattice lattice, @ForAll @DoubleRange(min = -5, max = 5) double at) {
    ExclusionSolution solution = new ExclusionSolution(lattice);
    double sides = solution.psi(at - 0.1).value() + solution.psi(at + 0.1).value();
    assertTrue(sides > 2 * solution.psi(at).value());
  }

  @Property(tries = 40, seed = "3")
  void psiHasTheGallavottiCohenSymmetry(
      @ForAll("lattices") OpenLattice lattice,
      @ForAll @DoubleRange(min = -60, max = 60) double at) {
    ExclusionSolution solution = new ExclusionSolution(lattice);
    double psi = solution.psi(at).value();
    double mirrored = solution.psi(-solution.affinity().orElseThrow() - at).value();
    assertEquals(psi, mirrored, 1e-12 * (1 + Math.abs(psi)));
  }

  @Property(tries = 25, seed = "4")
  void theDistributionIsNormalised(@ForAll("lattices") OpenLattice lattice) {
    ExclusionSolution solution = new ExclusionSolution(lattice);
    assertEquals(0, logMoment(solution, solution.defaultSpan(4), 0, 4), 1e-12);
  }

  @Property(tries = 25, seed = "5")
  void finiteTimePsiIsTheMomentOfTheDistribution(
      @ForAll("lattices") OpenLattice lattice, @ForAll @DoubleRange(min = -1, max = 1) double at) {
    ExclusionSolution solution = new ExclusionSolution(lattice);
    double moment = logMoment(solution, solution.span(-200, 2), at, 2);
    assertEquals(moment / 2, solution.psi(at, 2).value(), 1e-11);
  }

  @Property(tries = 25, seed = "6")
  void theRateFunctionTouchesPsi(
      @ForAll("lattices") OpenLattice lattice, @ForAll @DoubleRange(min = -3, max = 3) double at) {
    ExclusionSolution solution = new ExclusionSolution(lattice);
    double q = (solution.psi(at + 1e-4).value() - solution.psi(at - 1e-4).value()) / 2e-4;
    assertHolds(at * q - solution.psi(at).value(), RateFunction.at(solution, q), 1e-9);
  }
}
