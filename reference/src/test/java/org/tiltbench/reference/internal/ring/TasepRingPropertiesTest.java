package org.tiltbench.reference.internal.ring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tiltbench.reference.internal.core.Examples.assertAgree;
import static org.tiltbench.reference.internal.core.Examples.logMoment;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.RateFunction;

class TasepRingPropertiesTest {
  @Provide
  Arbitrary<Ring> small() {
    return ringsUpTo(9);
  }

  @Provide
  Arbitrary<Ring> large() {
    return ringsUpTo(200);
  }

  private static Arbitrary<Ring> ringsUpTo(int most) {
    return Arbitraries.integers()
        .between(2, most)
        .flatMap(
            sites -> Arbitraries.integers().between(1, sites - 1).map(n -> new Ring(sites, n)));
  }

  @Property(tries = 150, seed = "1")
  void particlesAndHolesHaveOnePsi(
      @ForAll("large") Ring ring,
      @ForAll @DoubleRange(min = -8, max = 2) double decade,
      @ForAll boolean negative) {
    double lambda = (negative ? -1 : 1) * Math.pow(10, decade);
    Bounded particles = new TasepRingSolution(ring.sites(), ring.particles(), false).psi(lambda);
    Bounded holes = new TasepRingSolution(ring.sites(), ring.holes(), false).psi(lambda);
    assertAgree(particles, holes, 1e-8 * Math.abs(holes.value()));
  }

  @Property(tries = 30, seed = "2")
  void finiteTimePsiIsTheMomentOfTheDistribution(
      @ForAll("small") Ring ring,
      @ForAll boolean discrete,
      @ForAll @DoubleRange(min = -2, max = 1) double at) {
    TasepRingSolution solution = new TasepRingSolution(ring.sites(), ring.particles(), discrete);
    double moment = logMoment(solution, solution.span(-200, 5), at, 5);
    assertEquals(moment / 5, solution.psi(at, 5).value(), 1e-11);
  }

  @Property(tries = 12, seed = "3")
  void theRateFunctionTouchesPsi(
      @ForAll("large") Ring ring,
      @ForAll boolean discrete,
      @ForAll @DoubleRange(min = -0.1, max = 2) double at) {
    TasepRingSolution solution = new TasepRingSolution(ring.sites(), ring.particles(), discrete);
    double q = (solution.psi(at + 1e-6).value() - solution.psi(at - 1e-6).value()) / 2e-6;
    assertEquals(at * q - solution.psi(at).value(), RateFunction.at(solution, q).value(), 1e-9);
  }
}
