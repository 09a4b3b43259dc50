package org.tiltbench.benchmarks.internal.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tiltbench.benchmarks.internal.harness.Job;
import org.tiltbench.benchmarks.internal.harness.Overrides;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.validation.internal.catalogue.Selection;
import org.tiltbench.validation.internal.choices.Profile;

class AccuracyJobsTest {
  private static final AccuracyJobs JOBS = new AccuracyJobs(Profile.QUICK, 7, Overrides.NONE);

  private static Selection of(String problem, String sampler) {
    return Selection.of(List.of(problem), List.of(), List.of(sampler));
  }

  private static List<String> values(List<Job> jobs, String parameter) {
    return jobs.stream().map(job -> job.params().get(parameter)).toList();
  }

  @Test
  void theGridHasEachVariantOnceAtEachTilt() {
    List<Job> jobs = JOBS.grid(of("coin", "cloning"), List.of(0.5, -1.0, 0.5));
    assertEquals(List.of("0.5", "-1", "0.5", "-1"), values(jobs, "lambda"));
    assertEquals(
        Set.of("cloning dynamics=plain", "cloning dynamics=tilted"),
        Set.copyOf(values(jobs, "sampler")));
    assertEquals(Set.of("7"), Set.copyOf(values(jobs, "seed")));
  }

  @Test
  void theLadderRunsDownwardsByFours() {
    assertEquals(
        List.of(6.4e6, 1.6e6, 4e5, 1e5),
        values(JOBS.ladder(of("coin", "direct"), List.of()), "work").stream()
            .map(Double::valueOf)
            .toList());
  }

  @Test
  void aBadSettingIsRefusedBeforeAnyForkStarts() {
    Selection bad = of("coin", "cloning").withSettings(List.of("walkers=0"));
    assertThrows(BadInputException.class, () -> JOBS.grid(bad, List.of()));
  }
}
