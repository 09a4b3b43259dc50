package org.tiltbench.validation.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ProgressTest {
  @Test
  void theTimeLeftIgnoresStepsThatCameFromTheJournal() {
    PrimitiveIterator.OfDouble times = DoubleStream.of(0, 0.1, 0.101, 60, 120).iterator();
    List<String> lines = new ArrayList<>();
    Progress progress = new Progress(14, lines::add, times::nextDouble);
    List.of("a", "b", "c", "d").forEach(progress::step);
    assertEquals(
        List.of(
            "[1/14] a", "[2/14] b", "[3/14] c; about 11 min left", "[4/14] d; about 10 min left"),
        lines);
  }
}
