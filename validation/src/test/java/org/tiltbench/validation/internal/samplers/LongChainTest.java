package org.tiltbench.validation.internal.samplers;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.internal.Doubts;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.questions.Driver;

class LongChainTest {
  /** Both its starts are then still near the natural state, and agree on a value that is 2% low. */
  @Test
  @Tag("slow")
  void aGuidedRunFarShorterThanTheChainsRelaxationIsFlagged() {
    Driver guided =
        Catalogue.driver(
            Catalogue.problem(Choice.parse("sep-boundary sites=100")),
            Choice.parse("guided-cloning"));
    Estimate estimate =
        guided
            .estimate(new Question.Psi(List.of(0.3)), new Run(new Seed(1), 1.2e8, Workers.of(1)))
            .get(0);
    assertTrue(estimate.doubts().contains(Doubts.TOO_SHORT), estimate::toString);
  }
}
