package org.tiltbench.validation;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.validation.internal.catalogue.Selection;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.judge.DynamicChecks;
import org.tiltbench.validation.internal.judge.Experiment;
import org.tiltbench.validation.internal.judge.Validation;
import org.tiltbench.validation.internal.plugins.PluginEntry;
import org.tiltbench.validation.internal.plugins.PluginPlan;
import org.tiltbench.validation.internal.plugins.PsiAlgorithm;
import org.tiltbench.validation.plugin.AlgorithmPlugin;

/**
 * The checks of {@code validate} as JUnit 5 dynamic tests:
 *
 * <pre>{@code
 * @TestFactory Stream<DynamicNode> checks() { return SamplerTests.of(new MySampler()); }
 * }</pre>
 */
public final class SamplerTests {
  private SamplerTests() {}

  /**
   * The quick profile's checks on the named problems or rate tables; with none named, on every
   * problem that the sampler fits.
   */
  public static Stream<DynamicNode> of(SamplerPlugin sampler, String... problems) {
    return ofAlgorithm(new PsiAlgorithm(sampler), problems);
  }

  /** The same for an {@link AlgorithmPlugin}. */
  public static Stream<DynamicNode> ofAlgorithm(AlgorithmPlugin<?> sampler, String... problems) {
    Selection selection =
        new Selection(
            Selection.of(List.of(problems), List.of(), List.of()).problems(),
            List.of(new PluginPlan(new PluginEntry<>(sampler))),
            List.of());
    return Validation.experiments(selection, Profile.QUICK).stream().map(SamplerTests::checksOf);
  }

  private static DynamicNode checksOf(Experiment experiment) {
    try (Workers workers = Workers.of(Runtime.getRuntime().availableProcessors())) {
      return DynamicChecks.of(
          experiment.name(), experiment.run(new Seed(1), Profile.QUICK, workers));
    }
  }
}
