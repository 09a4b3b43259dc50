package org.example;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.tiltbench.validation.SamplerTests;

class HalfTiltTest {
  @TestFactory
  Stream<DynamicNode> agreesWithTheExactAnswers() {
    return SamplerTests.of(new HalfTilt(), "coin", "sep-bulk", "queue");
  }
}
