package org.tiltbench.samplers.brownian;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SineTest {
  @Property(seed = "1")
  void matchesTheLibrary(@ForAll @IntRange(min = -10_000_000, max = 10_000_000) int millionths) {
    double turns = millionths * 1e-6;
    assertEquals(Math.sin(2 * Math.PI * turns), Sine.ofTurns(turns), 1e-11);
  }
}
