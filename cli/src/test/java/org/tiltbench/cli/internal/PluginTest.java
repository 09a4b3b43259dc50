package org.tiltbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.importance.Direct;
import org.tiltbench.samplers.importance.RunSizes;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.table.Transition;
import org.tiltbench.validation.SamplerPlugin;
import org.tiltbench.validation.SamplerTests;
import org.tiltbench.validation.SystemPlugin;

class PluginTest {
  @TempDir Path folder;

  /** A Poisson process of rate 2, whose ψ_T is 2(exp λ − 1). */
  public static final class Clicks implements SystemPlugin {
    @Override
    public String name() {
      return "clicks";
    }

    @Override
    public List<Transition> transitions() {
      return List.of(new Transition(0, 0, 2, 1));
    }
  }

  /** Takes the weight exp(2λQ). */
  public static final class Doubled implements SamplerPlugin {
    @Override
    public String name() {
      return "doubled";
    }

    @Override
    public Result finiteTime(MarkovSystem system, double lambda, double time, Run run) {
      Estimate estimate =
          new Direct(RunSizes.AUTOMATIC)
              .estimate(system, new Question.FiniteTimePsi(List.of(2 * lambda), time), run)
              .get(0);
      return new Result(estimate.value(), estimate.stderr(), estimate.cost().work());
    }
  }

  private String offering(Class<?> service, String provider) throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("META-INF/services")).resolve(service.getName()),
        provider);
    return folder.toString();
  }

  @Test
  void aPluginIsListedSolvedAndCaught() throws IOException {
    offering(SystemPlugin.class, Clicks.class.getName());
    String path = offering(SamplerPlugin.class, Doubled.class.getName());
    assertTrue(
        Invocation.of("--classpath", path, "list", "--format", "csv")
            .out()
            .contains("clicks,doubled"));
    assertEquals(
        2 * Math.expm1(1),
        Invocation.number(
            Invocation.csv("exact clicks --lambda 1", "--classpath", path).get(0), "psi"),
        1e-12);
    assertEquals(
        1,
        Invocation.of(
                "validate --problem clicks --sampler doubled --classpath", path, "--out", path)
            .code());
    assertFalse(Invocation.of("list").out().contains("clicks"));
  }

  @Test
  void theDynamicTestsFailForAWrongSampler() {
    DynamicContainer first =
        (DynamicContainer) SamplerTests.of(new Doubled(), "coin").findFirst().orElseThrow();
    assertThrows(
        AssertionError.class,
        ((DynamicTest) first.getChildren().findFirst().orElseThrow()).getExecutable());
  }

  @Test
  void aBrokenOrEmptyClassPathIsRefused() throws IOException {
    assertTrue(
        Invocation.of("list --classpath", folder.toString()).err().contains("holds no plug-in"));
    Invocation run =
        Invocation.of("list --classpath", offering(SamplerPlugin.class, "org.example.Absent"));
    assertTrue(run.code() == 2 && run.err().contains("org.example.Absent"), run.err());
  }
}
