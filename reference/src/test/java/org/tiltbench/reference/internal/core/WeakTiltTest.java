package org.tiltbench.reference.internal.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.tiltbench.reference.internal.exclusion.ExclusionSolution;
import org.tiltbench.reference.internal.exclusion.OpenLattice;
import org.tiltbench.reference.internal.ring.TasepRingSolution;

class WeakTiltTest {
  private static void assertHolds(WeakTilt weak, ExactSolution.FiniteTimes exact) {
    for (double lambda : new double[] {-1e-4, 1e-4}) {
      Bounded bound = weak.psi(lambda, 4);
      assertEquals(exact.psi(lambda, 4).value(), bound.value(), bound.error());
      assertTrue(bound.error() < 0.02 * Math.abs(bound.value()));
    }
  }

  @Test
  void agreesWithTheTiltedGeneratorOfSmallLattices() {
    assertHolds(WeakTilt.ofRing(8, 3, false), new TasepRingSolution(8, 3, false));
    assertHolds(WeakTilt.ofRing(8, 3, true), new TasepRingSolution(8, 3, true));
    assertHolds(
        WeakTilt.ofEvenChain(5, 0.75, 0.25, 0.25),
        new ExclusionSolution(
            new OpenLattice(5, 0.1875, 0.1875, 0.0625, 0.5625, 0.75, 0.25, true)));
  }
}
