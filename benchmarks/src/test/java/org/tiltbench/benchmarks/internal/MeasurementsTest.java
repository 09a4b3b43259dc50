package org.tiltbench.benchmarks.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.tiltbench.validation.internal.catalogue.Profile;
import org.tiltbench.validation.internal.catalogue.Selection;

/** Runs JMH for its plumbing. Nothing here asserts a time. */
class MeasurementsTest {
  private static Job tiny(int forks, String problem) {
    Selection selection = Selection.of(List.of("ssep-3"), List.of(), List.of("cloning"));
    Job job =
        new Jobs(Profile.QUICK, 1, OptionalInt.of(forks)).accuracy(selection, List.of(0.5)).get(0);
    return new Job(
        problem,
        new OptionsBuilder()
            .parent(job.options())
            .param("problem", problem)
            .param("work", "1e5")
            .warmupIterations(forks)
            .measurementIterations(3)
            .build());
  }

  private static JsonNode metrics(Measurements measurements) throws IOException {
    return new ObjectMapper().readTree(measurements.json()).get(0).get("secondaryMetrics");
  }

  private static List<Double> samples(JsonNode metrics, String name) {
    return metrics
        .get(name)
        .get("rawData")
        .valueStream()
        .flatMap(JsonNode::valueStream)
        .map(JsonNode::asDouble)
        .toList();
  }

  @Test
  void everyForkAndIterationIsATrialOfItsOwnAndIsAveraged() throws IOException {
    JsonNode forked = metrics(Measurements.of(List.of(tiny(2, "ssep-3")), line -> {}));
    List<Double> squared = samples(forked, "squared_error");
    assertEquals(6, Set.copyOf(squared).size());
    assertEquals(
        squared.stream().mapToDouble(x -> x).average().orElseThrow(),
        forked.get("squared_error").get("score").asDouble(),
        1e-15);
    assertEquals(
        samples(forked, "work").get(4) * squared.get(4), samples(forked, "cost_work").get(4), 1e-9);
    assertTrue(samples(forked, "n_c").get(0) > 0 && samples(forked, "family_max").get(0) > 1);

    JsonNode shared = metrics(Measurements.of(List.of(tiny(0, "ssep-3")), line -> {}));
    assertEquals(squared.subList(0, 3), samples(shared, "squared_error"));
  }

  @Test
  void aCrashIsReportedAndLosesNoOtherJob() {
    Measurements measurements =
        Measurements.of(List.of(tiny(0, "absent"), tiny(0, "coin")), line -> {});
    assertEquals(1, measurements.benchmarks());
    assertEquals(1, measurements.crashes().size());
    assertTrue(
        measurements.crashes().get(0).contains("unknown problem 'absent'"),
        measurements.crashes()::toString);
  }

  @Property(tries = 100, seed = "1")
  void moreCasesShareTheSameWork(@ForAll @IntRange(min = 1, max = 2000) int cases) {
    Schedule schedule = Schedule.of(Profile.QUICK, cases, OptionalInt.empty());
    assertTrue(schedule.work() * schedule.trials() * cases <= 2e9);
    assertTrue(schedule.forks() * cases <= 24);
  }
}
