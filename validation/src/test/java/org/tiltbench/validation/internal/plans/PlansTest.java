package org.tiltbench.validation.internal.plans;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Entry;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.plugin.Parameter;

class PlansTest {
  /** A misspelt name would leave a check in, or out, in silence. */
  @Test
  void theQuickTableNamesOnlyWhatExists() {
    List<String> samplers =
        Catalogue.plans().stream().flatMap(Plan::withControls).map(Plan::name).toList();
    List<String> problems = Catalogue.problems().stream().map(Entry::name).toList();
    for (QuickTable.Row row : QuickTable.ALL) {
      assertTrue(
          samplers.contains(row.sampler()) && problems.containsAll(row.problems()), row::toString);
    }
  }

  @Test
  void aCopyOfAProblemUnderAnotherNameIsJudgedAsTheOriginalIs() {
    Problem original = Catalogue.problem(Choice.parse("ssep-3"));
    List<String> changes =
        Catalogue.problemEntry("ssep-3").parameters().stream()
            .filter(parameter -> !parameter.preset().equals(Parameter.AUTO))
            .map(parameter -> parameter.name() + "=" + parameter.preset())
            .toList();
    Problem copy = Catalogue.problem(Choice.of("ssep-1", changes));
    for (Plan plan : Catalogue.plans()) {
      if (plan.runsOn(original)) {
        assertEquals(plan.designs(original, Profile.CI), plan.designs(copy, Profile.CI));
      }
    }
  }
}
