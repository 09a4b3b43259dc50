package org.tiltbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltbench.validation.plugin.AlgorithmPlugin;
import org.tiltbench.validation.plugin.ProblemPlugin;

/**
 * A problem and a sampler, each with one file and one registration, meet every partner that fits.
 */
class OpenCatalogueTest {
  private static final Set<String> MARKOV_SAMPLERS =
      Set.of("direct", "biased", "cloning", "guided-cloning", "tps", "toy-sampler");
  private static final Set<String> JUMP_PROBLEMS =
      Set.of(
          "coin",
          "bernoulli",
          "bernoulli-runs",
          "sep-boundary",
          "sep-bulk",
          "ssep-1",
          "ssep-3",
          "tasep-ring",
          "mrsos",
          "toy-walk");

  @TempDir static Path plugins;
  @TempDir Path out;

  @BeforeAll
  static void register() throws IOException {
    Path services = Files.createDirectories(plugins.resolve("META-INF/services"));
    Files.writeString(services.resolve(ProblemPlugin.class.getName()), ToyWalk.class.getName());
    Files.writeString(
        services.resolve(AlgorithmPlugin.class.getName()), ToySampler.class.getName());
  }

  private static List<CSVRecord> rows(String command, String... more) throws IOException {
    return Invocation.csv(
        command,
        Stream.concat(Stream.of("--classpath", plugins.toString()), Stream.of(more))
            .toArray(String[]::new));
  }

  /** A benchmark has its problem and its sampler among its parameters. */
  private static String named(CSVRecord row, String column) {
    return (row.isMapped(column)
            ? row.get(column)
            : row.get("params").replaceFirst(".*\\b" + column + "=", ""))
        .split("[^\\w-]", -1)[0];
  }

  /** The names in one column, of the rows that have the given name in another. */
  private static Set<String> partners(List<CSVRecord> rows, String own, String name, String other) {
    return rows.stream()
        .filter(row -> named(row, own).equals(name))
        .map(row -> named(row, other))
        .filter(partner -> !Set.of("exact-doob-transform", "all").contains(partner))
        .collect(Collectors.toSet());
  }

  @ParameterizedTest
  @ValueSource(strings = {"validate", "bench --forks 0 --trials 3 --work 1e5 --lambda 0.1"})
  @Tag("slow")
  void bothAreValidatedAndBenchmarked(String command) throws IOException {
    List<CSVRecord> ofProblem =
        rows(command + " --problem toy-walk", "--out", out.resolve("problem").toString());
    assertEquals(MARKOV_SAMPLERS, partners(ofProblem, "problem", "toy-walk", "sampler"));
    List<CSVRecord> ofSampler =
        rows(command + " --sampler toy-sampler", "--out", out.resolve("sampler").toString());
    assertEquals(JUMP_PROBLEMS, partners(ofSampler, "sampler", "toy-sampler", "problem"));
  }

  @Test
  void bothAreListed() throws IOException {
    List<CSVRecord> pairs = rows("list");
    assertEquals(MARKOV_SAMPLERS, partners(pairs, "problem", "toy-walk", "sampler"));
    // The models given as rules are validated and benchmarked on request only.
    Set<String> listed = new HashSet<>(JUMP_PROBLEMS);
    listed.addAll(List.of("east", "contact", "futile-cycle"));
    assertEquals(listed, partners(pairs, "sampler", "toy-sampler", "problem"));
  }

  @Test
  void theirParametersReachThem() throws IOException {
    assertEquals(
        3 * Math.expm1(1) + Math.expm1(-1),
        Invocation.number(rows("exact toy-walk -p up=3 --lambda 1").get(0), "psi"),
        1e-12);
    String sample = "sample toy-walk --sampler toy-sampler --tail 3 --work 1e5";
    assertEquals(
        2 * Invocation.number(rows(sample).get(0), "log_tail"),
        Invocation.number(rows(sample + " -s factor=2").get(0), "log_tail"),
        0.1);
  }

  @Test
  void theStatedAnswerIsWhatSamplersAreJudgedBy() {
    assertEquals(
        1,
        Invocation.of(
                "validate --problem toy-walk -p error=0.5 --sampler guided-cloning --classpath",
                plugins.toString(),
                "--out",
                out.toString())
            .code());
  }

  @Test
  void aQuestionThatTheSamplerLacksIsRefused() {
    Invocation run =
        Invocation.of(
            "sample toy-walk --sampler toy-sampler --distribution --classpath", plugins.toString());
    assertTrue(run.code() == 2 && run.err().contains("toy-sampler does not give"), run::toString);
  }
}
