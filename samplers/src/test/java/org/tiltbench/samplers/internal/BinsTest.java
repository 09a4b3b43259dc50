package org.tiltbench.samplers.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tiltbench.samplers.Question;

class BinsTest {
  @Property(seed = "1")
  void oppositeFractionsGetOppositeBinsWhateverTheirRounding(
      @ForAll @IntRange(min = 0, max = 80) int above,
      @ForAll @IntRange(min = 1, max = 80) int below) {
    Bins bins = new Bins(0.05);
    double m = (double) above / below;
    assertEquals(bins.indexOf(m + 1e-14), -bins.indexOf(-m + 1e-14));
  }

  @Test
  void centresAndRangesAreDecimal() {
    assertEquals(0.3, new Bins(0.1).centre(3));
    assertEquals(new Question.Span(-3, 7), new Bins(0.1).between(-0.3, 0.7));
    assertEquals(new Question.Span(1, 2), new Bins(10).between(1, 29));
  }
}
