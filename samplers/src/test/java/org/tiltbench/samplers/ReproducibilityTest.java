package org.tiltbench.samplers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tiltbench.samplers.cloning.Cloning;
import org.tiltbench.samplers.cloning.CloningSettings;
import org.tiltbench.samplers.cloning.Resampling;
import org.tiltbench.samplers.exclusion.Current;
import org.tiltbench.samplers.exclusion.ExclusionProcess;
import org.tiltbench.samplers.exclusion.Hopping;
import org.tiltbench.samplers.exclusion.OpenChain;
import org.tiltbench.samplers.exclusion.Reservoir;
import org.tiltbench.samplers.importance.Biased;
import org.tiltbench.samplers.importance.Direct;
import org.tiltbench.samplers.importance.RunSizes;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.paths.PathSampling;
import org.tiltbench.samplers.paths.PathSettings;
import org.tiltbench.samplers.windows.WindowSettings;

class ReproducibilityTest {
  private static final MarkovSystem SYSTEM =
      new ExclusionProcess(
          new OpenChain(5, new Reservoir(0.9, 0.1), new Hopping(0.7, 0.3), new Reservoir(0.1, 0.9)),
          Current.TOTAL);

  private static List<List<Object>> numbers(
      Sampler<MarkovSystem> sampler, Question question, long seed, int threads) {
    try (Workers workers = Workers.of(threads)) {
      return sampler.estimate(SYSTEM, question, new Run(new Seed(seed), 2e6, workers)).stream()
          .map(
              e -> List.<Object>of(e.at(), e.value(), e.stderr(), e.cost().work(), e.diagnostics()))
          .toList();
    }
  }

  static List<Object[]> cases() {
    Question limit = new Question.Psi(List.of(0.4));
    Question finite = new Question.FiniteTimePsi(List.of(-0.3, 0.4), 5);
    Biased biased = new Biased(Biased.Biases.AUTO, RunSizes.AUTOMATIC);
    List<Object[]> cases = new ArrayList<>();
    cases.add(new Object[] {new Direct(RunSizes.AUTOMATIC), limit});
    cases.add(new Object[] {biased, finite});
    cases.add(new Object[] {biased, new Question.Distribution(null, 5)});
    cases.add(new Object[] {new Cloning(new CloningSettings()), finite});
    cases.add(new Object[] {new PathSampling(PathSettings.AUTOMATIC), limit});
    cases.add(new Object[] {new PathSampling(PathSettings.of(WindowSettings.HARMONIC)), finite});
    cases.add(
        new Object[] {
          new Cloning(new CloningSettings().windows(WindowSettings.HARMONIC)),
          new Question.Tail(List.of(12.0), 5)
        });
    for (Resampling resampling : Resampling.values()) {
      // Large enough that the threads share one population.
      cases.add(
          new Object[] {
            new Cloning(new CloningSettings().resampling(resampling).walkers(50_001).duration(6)),
            limit
          });
    }
    return cases;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theSeedDecidesAndTheThreadsDoNot(Sampler<MarkovSystem> sampler, Question question) {
    List<List<Object>> alone = numbers(sampler, question, 1, 1);
    assertEquals(alone, numbers(sampler, question, 1, 2));
    assertEquals(alone, numbers(sampler, question, 1, 7));
    assertNotEquals(alone, numbers(sampler, question, 2, 1));
  }

  @Test
  void aTiltDoesNotDependOnTheRestOfItsList() {
    Cloning cloning = new Cloning(new CloningSettings());
    assertEquals(
        numbers(cloning, new Question.Psi(List.of(0.4)), 1, 1).get(0),
        numbers(cloning, new Question.Psi(List.of(0.1, 0.4)), 1, 1).get(1));
  }

  @Test
  void neighbouringSeedsAndChildrenHaveStreamsOfTheirOwn() {
    Set<Long> firstWords = new HashSet<>();
    for (int seed = 0; seed < 100; seed++) {
      for (int child = 0; child < 100; child++) {
        firstWords.add(new Seed(seed).child(child).stream().nextLong());
      }
    }
    assertEquals(10_000, firstWords.size());
  }
}
