package org.tiltbench.samplers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.CountDownLatch;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tiltbench.samplers.cloning.CloningSettings;
import org.tiltbench.samplers.coin.Coin;
import org.tiltbench.samplers.guided.GuidedCloning;
import org.tiltbench.samplers.importance.DirectDraws;
import org.tiltbench.samplers.importance.RunSizes;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.noise.NoiseMcmc;
import org.tiltbench.samplers.noise.NoiseProgram;
import org.tiltbench.samplers.noise.WangLandau;
import org.tiltbench.samplers.programs.Fermions;
import org.tiltbench.samplers.table.TableProcess;
import org.tiltbench.samplers.table.Transition;
import org.tiltbench.samplers.windows.WindowSettings;

/** What a caller of the library can pass, and the command line cannot. */
class LibraryInputTest {
  private static final Run RUN = new Run(new Seed(1), 3e7, Workers.of(1));

  @Test
  void guidedCloningRefusesSettingsThatWouldMeasureZero() {
    for (CloningSettings settings :
        List.of(
            new CloningSettings().windows(WindowSettings.HARMONIC),
            new CloningSettings().paths(true))) {
      assertThrows(BadInputException.class, () -> new GuidedCloning(settings, OptionalInt.empty()));
    }
  }

  @Test
  void aTableMustBeConnectedAndItsDwellsNumbers() {
    List<Transition> apart = List.of(new Transition(0, 0, 1, 1), new Transition(1, 1, 2, 1));
    assertEquals(
        "state 1 cannot be reached from state 0",
        assertThrows(
                BadInputException.class, () -> new TableProcess(apart, new double[2], false, 1))
            .getMessage());
    assertThrows(
        BadInputException.class,
        () -> new TableProcess(apart.subList(0, 1), new double[] {Double.NaN}, false, 1));
    assertThrows(
        BadInputException.class, () -> new TableProcess(List.of(), new double[0], false, 1));
  }

  @Test
  void aChainsDurationMustBePositive() {
    OptionalDouble negative = OptionalDouble.of(-5);
    assertThrows(BadInputException.class, () -> new WangLandau(negative));
    assertThrows(
        BadInputException.class,
        () -> new NoiseMcmc(WindowSettings.LINEAR, OptionalInt.empty(), negative));
  }

  @Test
  void directDrawsPassOnAProgramsCaveat() {
    NoiseProgram wary =
        new NoiseProgram() {
          @Override
          public long uniforms(int time) {
            return 1;
          }

          @Override
          public double run(double[] uniforms, int time) {
            return uniforms[0] < 0.5 ? 0 : 1;
          }

          @Override
          public Optional<String> caveat(double lambda) {
            return Optional.of("beware");
          }
        };
    Question tail = new Question.Tail(List.of(0.5), 1);
    assertTrue(
        new DirectDraws(RunSizes.AUTOMATIC)
            .estimate(wary, tail, new Run(RUN.seed(), 1e4, RUN.workers()))
            .get(0)
            .doubts()
            .contains("beware"));
  }

  @Test
  void aHistogramOfTooManyBinsIsRefusedBeforeItFillsTheMemory() {
    Question tail = new Question.Tail(List.of(1.0), 2);
    assertThrows(
        BadInputException.class,
        () -> new DirectDraws(RunSizes.AUTOMATIC).estimate(new Fermions(1, 2, 1e-9), tail, RUN));
  }

  @Property(tries = 300, seed = "1")
  void aDiscreteTimeIsCutAtItsLargestDivisorThatFits(
      @ForAll @IntRange(min = 1, max = 5000) int time,
      @ForAll @IntRange(min = 0, max = 300) int longest) {
    int divisor = Math.max(1, longest);
    while (time % divisor != 0) {
      divisor--;
    }
    assertEquals(time / divisor, Clocks.intervals(new Coin(0.5), time, longest + 0.5));
  }

  @Test
  void anErrorOnAHelperThreadReachesTheCallerAsItself() {
    CountDownLatch thrown = new CountDownLatch(1);
    try (Workers workers = Workers.of(2)) {
      assertThrows(
          OutOfMemoryError.class,
          () ->
              workers.forEach(
                  2,
                  task -> {
                    if (task == 1) {
                      thrown.countDown();
                      throw new OutOfMemoryError("planted");
                    }
                    while (thrown.getCount() > 0) {
                      Thread.onSpinWait();
                    }
                  }));
    }
  }
}
