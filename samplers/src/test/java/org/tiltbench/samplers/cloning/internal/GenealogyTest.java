package org.tiltbench.samplers.cloning.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tiltbench.samplers.Diagnostics;

class GenealogyTest {
  @Test
  void countsTheAncestorsOfTheLastWalkers() {
    Genealogy genealogy = new Genealogy(4, 2);
    genealogy.record(new int[] {0, 0, 1, 3});
    genealogy.record(new int[] {0, 1, 1, 3});
    Diagnostics.Builder builder = Diagnostics.builder();
    genealogy.describe(0.5, builder);
    Diagnostics seen = builder.build();
    assertEquals(List.of(0.0, 0.5, 1.0), seen.series().get("f_i_time"));
    assertEquals(List.of(0.5, 0.75, 1.0), seen.series().get("f_i"));
    assertEquals(2, seen.values().get("n_c"));
    assertEquals(3, seen.values().get("family_max"));
  }

  @Property(tries = 30, seed = "1")
  void stretchesLoseNothingOfTheOldestAncestors(
      @ForAll @IntRange(min = 1, max = 70) int steps, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Genealogy genealogy = new Genealogy(300, steps);
    int[] oldest = IntStream.range(0, 300).toArray();
    for (int step = 0; step < steps; step++) {
      int[] parents = random.ints(300, 0, 300).toArray();
      genealogy.record(parents);
      int[] older = oldest;
      oldest = Arrays.stream(parents).map(parent -> older[parent]).toArray();
    }
    Diagnostics.Builder builder = Diagnostics.builder();
    genealogy.describe(1, builder);
    assertEquals(
        300.0 - Arrays.stream(oldest).distinct().count(), builder.build().values().get("n_c"));
  }
}
