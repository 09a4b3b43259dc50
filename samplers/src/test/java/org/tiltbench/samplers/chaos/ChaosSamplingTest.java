package org.tiltbench.samplers.chaos;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.boxmap.BoxMap;

class ChaosSamplingTest {
  private static final BoxMap MAP = new BoxMap(4, 1);

  private static Estimate estimate(ChaosSettings settings, Question question) {
    return new ChaosSampling(settings)
        .estimate(MAP, question, new Run(new Seed(1), 4e7, Workers.of(1)))
        .get(0);
  }

  @Test
  void reproducesTheAuthorsAcceptance() {
    Map<String, Double> seen =
        estimate(
                ChaosSettings.of(ChaosSettings.Proposal.MIXED),
                new Question.FiniteTimePsi(List.of(1.8), 8))
            .diagnostics()
            .values();
    assertEquals(0.3316, seen.get("acceptance"), 0.004);
    assertEquals(0.25, seen.get("diffusion"), 0.015);
    assertEquals(Math.log(4), seen.get("lyapunov"), 1e-12);
  }

  @Test
  void aGivenZNeedsOneWindowAndScalesTheEstimate() {
    List<Estimate> tails = new ArrayList<>();
    for (double logZ : new double[] {0, 3}) {
      OptionalDouble open = OptionalDouble.empty();
      ChaosSettings settings =
          new ChaosSettings(
              ChaosSettings.Proposal.MIXED,
              ChaosSettings.Shape.PAPER,
              open,
              open,
              OptionalDouble.of(1.8),
              OptionalDouble.of(logZ));
      tails.add(estimate(settings, new Question.FiniteTimePsi(List.of(1.8), 8)));
    }
    assertEquals(1, tails.get(0).diagnostics().values().get("windows"));
    assertEquals(0, tails.get(0).value(), 1e-9);
    assertEquals(3.0 / 8, tails.get(1).value(), 1e-9);
  }
}
