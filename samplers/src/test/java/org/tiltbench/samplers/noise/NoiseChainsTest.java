package org.tiltbench.samplers.noise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Sampler;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.coin.Coin;
import org.tiltbench.samplers.coin.HeadRuns;
import org.tiltbench.samplers.programs.Epidemic;
import org.tiltbench.samplers.programs.RandomWalk;
import org.tiltbench.samplers.windows.WindowSettings;

class NoiseChainsTest {
  private static final NoiseMcmc LADDER =
      new NoiseMcmc(WindowSettings.LINEAR, OptionalInt.empty(), OptionalDouble.empty());
  private static final WangLandau FLAT = new WangLandau(OptionalDouble.empty());

  private static List<Estimate> estimate(
      Sampler<NoiseProgram> sampler,
      NoiseProgram program,
      Question question,
      double work,
      int threads) {
    try (Workers workers = Workers.of(threads)) {
      return sampler.estimate(program, question, new Run(new Seed(1), work, workers));
    }
  }

  @Property(tries = 40, seed = "1")
  void aRefusedRedrawLeavesNoTrace(
      @ForAll @IntRange(min = 1, max = 30) int count, @ForAll boolean additive) {
    UniformRandomProvider random = new Seed(count).stream();
    UniformVector state =
        new UniformVector(additive ? new Coin(0.3) : new RandomWalk(0.6), 30, random);
    for (int step = 0; step < 50; step++) {
      double before = state.current();
      state.redraw(count, random);
      if (!state.settle(step % 2 == 0 ? 0 : -1, () -> 0.5)) {
        assertEquals(before, state.current());
      }
      assertEquals(state.copy().current(), state.current());
    }
  }

  @Test
  void theThreadsChangeNothing() {
    for (Sampler<NoiseProgram> sampler : List.of(LADDER, FLAT)) {
      Question tail = new Question.Tail(List.of(15.0), 20);
      Estimate alone = estimate(sampler, new RandomWalk(0.5), tail, 1e6, 1).get(0);
      Estimate shared = estimate(sampler, new RandomWalk(0.5), tail, 1e6, 3).get(0);
      assertEquals(
          List.of(alone.value(), alone.stderr(), alone.diagnostics()),
          List.of(shared.value(), shared.stderr(), shared.diagnostics()));
    }
  }

  @Test
  @Tag("slow")
  void bothChainsCoverTheValleyOfAnEpidemic() {
    Question valley = new Question.Distribution(new Question.Span(1, 60), 60);
    List<Estimate> flat = estimate(FLAT, new Epidemic(5), valley, 2.5e8, 2);
    Estimate floor = estimate(LADDER, new Epidemic(5), valley, 2.5e8, 2).get(20);
    assertTrue(flat.stream().allMatch(Estimate::reliable) && floor.reliable());
    assertEquals(
        flat.get(20).value(), floor.value(), 5 * Math.hypot(flat.get(20).stderr(), floor.stderr()));
  }

  @Test
  void chainsThatRememberTheirStartsAreFlagged() {
    NoiseMcmc slow =
        new NoiseMcmc(WindowSettings.LINEAR, OptionalInt.of(1), OptionalDouble.empty());
    Estimate psi =
        estimate(
                slow, new Coin(0.5), new Question.FiniteTimePsi(List.of(-0.3, 0.3), 20_000), 2e6, 1)
            .get(1);
    assertTrue(
        psi.doubts().stream().anyMatch(doubt -> doubt.contains("opposite starts")),
        psi.doubts()::toString);
  }

  @Test
  void aWalkThatDoesNotCrossItsRangeIsFlagged() {
    Question all = new Question.Distribution(new Question.Span(0, 50), 200);
    assertTrue(
        estimate(FLAT, new HeadRuns(0.3, 3), all, 2e7, 2).stream().noneMatch(Estimate::reliable));
  }
}
