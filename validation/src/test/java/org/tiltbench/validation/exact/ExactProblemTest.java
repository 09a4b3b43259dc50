package org.tiltbench.validation.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.importance.Direct;
import org.tiltbench.samplers.importance.RunSizes;
import org.tiltbench.samplers.markov.MarkovSystem;

class ExactProblemTest {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  @TempDir Path folder;

  @Property(tries = 20, seed = "1")
  void theCoinHasItsClosedForms(
      @ForAll @DoubleRange(min = 0.05, max = 0.95) double p,
      @ForAll @DoubleRange(min = -3, max = 3) double lambda) {
    ExactProblem coin = ExactProblem.of("coin", "p=" + p);
    double psi = Math.log1p(p * Math.expm1(lambda));
    assertEquals(psi, coin.psi(lambda).value(), 1e-13);
    assertEquals(psi, coin.psi(lambda, 7).value(), 1e-13);
    assertEquals(Math.log(3 * p * p * (1 - p)), coin.logProbability(2, 3).value(), 1e-12);
    assertEquals(Double.NEGATIVE_INFINITY, coin.logProbability(2.4, 3).value());
    assertEquals(3 * Math.log(p), coin.logTail(2, 3).value(), 1e-12);
    assertEquals(p * (1 - p), coin.cumulant(2).value(), 1e-9);
    assertEquals(-Math.log(4 * p * (1 - p)) / 2, coin.rate(0.5).value(), 1e-9);
  }

  @Test
  void saysWhetherItsErrorIsProven() {
    ExactAnswer answer = ExactProblem.of("sep-boundary").psi(0.3);
    assertEquals(0.24498531446, answer.value(), 1e-11);
    assertTrue(answer.certified() && answer.error() < 1e-12);
    assertFalse(ExactProblem.of("tasep-ring").psi(0.1).certified());
    assertFalse(ExactProblem.of("tasep-ring").rate(0.3).certified());
  }

  @Test
  void aFileIsReadAsItWasWhenItsProblemWasMade() throws IOException {
    Path file = Files.writeString(folder.resolve("poisson.csv"), "from,to,rate,q\na,a,2,1\n");
    ExactProblem slow = ExactProblem.of(file);
    ExactProblem fast = ExactProblem.of(Files.writeString(file, "from,to,rate,q\na,a,5,1\n"));
    assertEquals(2 * Math.expm1(1), slow.psi(1).value(), 1e-12);
    assertEquals(5 * Math.expm1(1), fast.psi(1).value(), 1e-12);
  }

  @Test
  void givesTheChanceOfAnEventAndAModelToSample() throws IOException {
    ExactProblem decay =
        ExactProblem.of(
            Files.writeString(
                folder.resolve("decay.prism"),
                "ctmc const double r; module m x : [0..2]; [go] x = 0 -> r : (x' = 1); [] x = 0 -> 1 : (x' = 2); endmodule rewards [go] true : 1; endrewards"),
            "r=3");
    assertEquals(Math.log(0.75), decay.logChance("x = 1", "", NO_LIMIT).value(), 1e-12);
    assertEquals(
        Math.log(-0.75 * Math.expm1(-2)), decay.logChance("x = 1", "x = 2", 0.5).value(), 1e-10);
    Estimate estimate =
        new Direct(RunSizes.AUTOMATIC)
            .estimate(
                (MarkovSystem) decay.model(),
                new Question.FiniteTimePsi(List.of(0.5), 1),
                new Run(new Seed(1), 1e5, Workers.of(1)))
            .get(0);
    assertEquals(decay.psi(0.5, 1).value(), estimate.value(), 5 * estimate.stderr());
  }

  @Test
  void anEventOfYourOwnReplacesAllOfTheProblemsOwn() {
    ExactProblem queues = ExactProblem.of("tandem-queue", "n=4");
    assertEquals(0, queues.logChance("full", "", NO_LIMIT).value(), 1e-12);
    assertTrue(queues.logChance("full", "empty", NO_LIMIT).value() < -2);
  }

  @Test
  void everyRefusalIsBadInput() {
    ExactProblem coin = ExactProblem.of("coin");
    Stream.<Executable>of(
            () -> ExactProblem.of("coins"),
            () -> ExactProblem.of("coin", "q=1"),
            () -> ExactProblem.of(folder.resolve("none.lattice")),
            () -> ExactProblem.of("lorentz-driven").psi(1),
            () -> coin.psi(Double.NaN),
            () -> coin.psi(1, -1),
            () -> coin.rate(Double.NaN),
            () -> coin.cumulant(0),
            () -> coin.logTail(Double.NaN, 3),
            () -> coin.logChance("heads", "", 3))
        .forEach(call -> assertThrows(BadInputException.class, call));
  }
}
