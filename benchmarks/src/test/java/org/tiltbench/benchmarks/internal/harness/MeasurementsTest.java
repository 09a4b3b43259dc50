package org.tiltbench.benchmarks.internal.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tiltbench.benchmarks.internal.accuracy.AccuracyJobs;
import org.tiltbench.benchmarks.internal.accuracy.Schedule;
import org.tiltbench.validation.internal.catalogue.Selection;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.run.Journal;

/** Runs JMH for its plumbing. Nothing here asserts a time. */
class MeasurementsTest {
  private static final Journal FORGETFUL =
      new Journal() {
        @Override
        public <T> T once(String key, Class<T> type, Supplier<T> work) {
          return work.get();
        }
      };

  private static Job tiny(int forks, String problem) {
    Selection selection = Selection.of(List.of("ssep-3"), List.of(), List.of("cloning"));
    Overrides sizes =
        new Overrides(OptionalInt.of(forks), OptionalDouble.of(1e5), OptionalInt.of(3));
    return new AccuracyJobs(Profile.QUICK, 1, sizes)
        .grid(selection, List.of(0.5))
        .get(0)
        .with("problem", problem);
  }

  private static Measurements measure(Job... jobs) {
    return Rounds.run(List.of(jobs), List.of(Build.own()), FORGETFUL, line -> {}).get(0);
  }

  @Test
  void anotherBuildRunsItsOwnCode(@TempDir Path empty) {
    List<Measurements> both =
        Rounds.run(
            List.of(tiny(1, "coin")),
            List.of(new Build(empty.toString(), ""), Build.own()),
            FORGETFUL,
            line -> {});
    assertEquals(List.of(0, 1), both.stream().map(Measurements::benchmarks).toList());
    assertEquals("coin", both.get(0).crashes().get(0).params().get("problem"));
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
    JsonNode forked = metrics(measure(tiny(2, "ssep-3")));
    List<Double> squared = samples(forked, "squared_error");
    assertEquals(6, Set.copyOf(squared).size());
    assertEquals(
        squared.stream().mapToDouble(x -> x).average().orElseThrow(),
        forked.get("squared_error").get("score").asDouble(),
        1e-15);
    assertEquals(
        samples(forked, "work").get(4) * squared.get(4), samples(forked, "cost_work").get(4), 1e-9);
    assertTrue(samples(forked, "n_c").get(0) > 0 && samples(forked, "family_max").get(0) > 1);

    JsonNode shared = metrics(measure(tiny(0, "ssep-3")));
    assertEquals(squared.subList(0, 3), samples(shared, "squared_error"));
  }

  @Test
  void aCrashIsReportedAndLosesNoOtherJob() {
    Measurements measurements = measure(tiny(0, "absent"), tiny(0, "coin"));
    assertEquals(1, measurements.benchmarks());
    assertEquals(1, measurements.crashes().size());
    assertTrue(
        measurements.crashes().get(0).cause().contains("unknown problem 'absent'"),
        measurements.crashes()::toString);
  }

  @Property(tries = 100, seed = "1")
  void moreCasesShareTheSameWork(@ForAll @IntRange(min = 1, max = 2000) int cases) {
    Schedule schedule = Schedule.of(Profile.QUICK, cases, Overrides.NONE);
    assertTrue(schedule.work() * schedule.trials() * cases <= 2e9);
    assertTrue(schedule.forks() * cases <= 24);
  }
}
