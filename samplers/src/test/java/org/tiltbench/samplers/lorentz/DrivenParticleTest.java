package org.tiltbench.samplers.lorentz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Seed;

class DrivenParticleTest {
  /** {@code -Dcollisions=25000000} makes this 1e8 in all. */
  @ParameterizedTest
  @CsvSource({"1, 0.39, 0.79", "2, 0.39, 0.79", "10, 0.39, 0.79", "2, 0.9, 0.5"})
  void neverEntersADisc(double field, double centre, double corner) {
    DrivenParticle particle = new DrivenParticle(new DrivenGas(field, centre, corner, 1e-3));
    UniformRandomProvider random = new Seed(1).stream();
    particle.draw(random);
    while (particle.collisions() < Long.getLong("collisions", 100_000)) {
      particle.turn(random.nextDouble(-0.05, 0.05));
      particle.fly(0.5 * random.nextDouble());
      assertTrue(particle.clearance() > 0, () -> "inside after " + particle.collisions());
    }
  }

  /** Against small steps of the equation of motion, between discs too small to be met. */
  @Property(tries = 30, seed = "1")
  void aFlightSolvesTheThermostattedEquation(
      @ForAll @DoubleRange(min = -3.1, max = 3.1) double angle,
      @ForAll @DoubleRange(min = 0.1, max = 4) double field) {
    double[] state = {0.5, 0.1, Math.cos(angle), Math.sin(angle)};
    double[] expected = state.clone();
    DrivenParticle particle = new DrivenParticle(new DrivenGas(field, 0.01, 0.01, 1e-3));
    particle.load(state, 0);
    double advance = particle.fly(0.4);
    particle.store(state, 0);
    double h = 1e-5;
    for (int step = 0; step < 40_000; step++) {
      double power = field * expected[2];
      expected[0] += h * expected[2];
      expected[1] += h * expected[3];
      expected[2] += h * (field - power * expected[2]);
      expected[3] -= h * power * expected[3];
    }
    assertArrayEquals(expected, state, 1e-4);
    assertEquals(state[0] - 0.5, advance, 1e-12);
  }

  @Test
  void refusesOverlappingDiscs() {
    assertThrows(BadInputException.class, () -> new DrivenGas(1, 0.7, 0.79, 1e-3));
    assertThrows(BadInputException.class, () -> new DrivenGas(1, 0.1, 1.1, 1e-3));
  }
}
