package org.tiltbench.validation.internal.judge;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.tiltbench.results.internal.stored.Outcome;
import org.tiltbench.results.internal.stored.Quantity;
import org.tiltbench.results.internal.stored.Verdict;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.validation.internal.catalogue.Selection;
import org.tiltbench.validation.internal.choices.Profile;

class PooledErrorBarsTest {
  private static Verdict pooled(double factor) {
    List<Experiment> experiments =
        Validation.experiments(
                Selection.of(
                    List.of("epidemic", "random-walk", "traffic", "ising-work", "fermions"),
                    List.of(),
                    List.of("direct")),
                Profile.QUICK)
            .stream()
            .filter(experiment -> experiment.design().query().quantity() == Quantity.LOG_P)
            .map(
                sound ->
                    new Experiment(
                        sound.problem(),
                        sound.plan(),
                        sound.design(),
                        "",
                        (question, run) ->
                            sound.subject().estimate(question, run).stream()
                                .map(
                                    e ->
                                        new Estimate(
                                            e.at(),
                                            e.value(),
                                            e.stderr() / factor,
                                            e.cost(),
                                            e.diagnostics()))
                                .toList()))
            .toList();
    List<Outcome> outcomes =
        experiments.stream()
            .map(experiment -> experiment.run(new Seed(1), Profile.QUICK, Workers.of(1)))
            .toList();
    return PooledErrorBars.of(experiments, outcomes, Profile.QUICK.falseFailure())
        .get(0)
        .standing();
  }

  @Test
  @Tag("slow")
  void errorBarsThatAre1Point4TimesTooSmallFail() {
    assertEquals(List.of(Verdict.PASS, Verdict.FAIL), List.of(pooled(1), pooled(1.4)));
  }
}
