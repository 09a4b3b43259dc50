package org.tiltbench.samplers.boxmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.chaos.Orbit;

class BoxOrbitTest {
  private static Orbit drawn(double slope, int time, UniformRandomProvider random) {
    Orbit orbit = new BoxMap(slope, 1).orbit(time);
    orbit.draw(random);
    return orbit;
  }

  /** Each iteration is checked alone, where a double is enough. */
  @Property(tries = 60, seed = "1")
  void everyIterationFollowsTheMap(
      @ForAll @DoubleRange(min = 2, max = 32) double slope,
      @ForAll @IntRange(min = 1, max = 150) int time) {
    Orbit orbit = drawn(slope, time, new Seed(time).stream());
    List<double[]> trace = orbit.trace();
    for (int t = 0; t < time; t++) {
      double x = trace.get(t)[1];
      double within = x - Math.floor(x);
      assertEquals(
          Math.floor(x) + slope * within + (within > 0.5 ? 1 - slope : 0),
          trace.get(t + 1)[1],
          1e-6);
    }
    assertEquals(Math.abs(trace.get(time)[1] - 0.5), orbit.displacement(), 1e-12);
  }

  @Property(tries = 60, seed = "1")
  void aShiftForwardsUndoesOneBackwards(
      @ForAll @DoubleRange(min = 2, max = 8) double slope,
      @ForAll @IntRange(min = 1, max = 5) int steps) {
    UniformRandomProvider random = new Seed(steps).atTilt(slope).stream();
    Orbit orbit = drawn(slope, 60, random);
    double before = orbit.displacement();
    assertEquals(0, orbit.shift(-steps, random) + orbit.shift(steps, random), 1e-12);
    assertEquals(before, orbit.displacement(), 1e-3);
  }

  @Test
  void aNudgeFarBelowADoubleShowsOnlyAtTheEnd() {
    UniformRandomProvider random = new Seed(1).stream();
    Orbit orbit = drawn(4, 100, random);
    List<double[]> before = orbit.trace();
    assertTrue(orbit.nudge(1e-3 * Math.pow(4, -100), random));
    assertEquals(before.get(85)[1], orbit.trace().get(85)[1], 1e-8);
    assertEquals(1e-3, Math.abs(before.get(100)[1] - orbit.trace().get(100)[1]), 1e-7);
  }
}
