package org.tiltbench.reference.internal.exclusion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tiltbench.reference.internal.core.Examples.assertAgree;
import static org.tiltbench.reference.internal.core.Examples.assertHolds;
import static org.tiltbench.reference.internal.core.Examples.lattice;
import static org.tiltbench.reference.internal.core.Examples.logP;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltbench.reference.internal.chains.GeneratingFunction;
import org.tiltbench.reference.internal.chains.Jump;
import org.tiltbench.reference.internal.chains.JumpProcess;
import org.tiltbench.reference.internal.chains.Uniformisation;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.Support;
import org.tiltbench.reference.internal.eigenvalues.PerronSolver;
import org.tiltbench.reference.internal.eigenvalues.StationaryLaw;
import org.tiltbench.reference.internal.finite.Histogram;
import org.tiltbench.reference.internal.numerics.Logs;
import org.tiltbench.reference.internal.numerics.WideVector;

class ExclusionSolutionTest {
  private static ExclusionSolution solve(String name, int sites, boolean total) {
    return new ExclusionSolution(lattice(name, sites, total));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/exclusion.csv", numLinesToSkip = 1)
  void matchesIndependentValues(
      String name, Integer sites, String quantity, Double time, double at, double expected) {
    boolean total = name.startsWith("sep");
    int usual = total ? 8 : name.equals("ssep-1") ? 1 : 3;
    ExclusionSolution solution = solve(name, sites == null ? usual : sites, total);
    Bounded answer =
        quantity.equals("log_p")
            ? logP(solution, (long) at, time)
            : time == null ? solution.psi(at) : solution.psi(at, time);
    assertEquals(expected, answer.value(), 1e-11 * Math.abs(expected));
    assertTrue(answer.error() < 1e-9 * Math.abs(expected));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void besselFormulaAgreesWithUniformisation(boolean total) {
    JumpProcess process = new Bonds(lattice("ssep-1", 1, total)).process();
    Histogram general =
        Uniformisation.histogram(
            process,
            () ->
                StationaryLaw.of(
                    process.generator, PerronSolver.forLattice(process.generator), List.of()),
            15,
            1700);
    ExclusionSolution bessel = solve("ssep-1", 1, total);
    for (int q = -400; q <= 400; q += 25) {
      assertAgree(general.logProbability(q), logP(bessel, q, 15), 1e-8);
    }
  }

  @ParameterizedTest
  @CsvSource({"50, 15", "-50, 1e6", "100, 1e-3", "-100, 1e12", "0.5, 2", "1e-6, 1e6"})
  void oneSiteHasItsClosedFormsAtAnyTiltAndTime(double lambda, double time) {
    double walk = 12 * Math.pow(Math.sinh(lambda / 2), 2);
    assertHolds(walk, solve("ssep-1", 1, true).psi(lambda), 1e-13 * (1 + walk));
    assertHolds(walk, solve("ssep-1", 1, true).psi(lambda, time), 1e-11 * (1 + walk));
    // The sum of the Bessel formula, whose two terms are the two eigenvalues of the 2×2 matrix.
    double c = Math.cosh(lambda / 2);
    double psi = 6 * (c - 1);
    double amplitude = ((1 + c) + (1 - c) * Math.exp(-12 * c * time)) / 2;
    ExclusionSolution left = solve("ssep-1", 1, false);
    assertHolds(psi, left.psi(lambda), 1e-13 * (1 + psi));
    assertHolds(psi + Math.log(amplitude) / time, left.psi(lambda, time), 1e-11 * (1 + psi));
  }

  @ParameterizedTest
  @CsvSource({"8, 50", "8, -50", "12, 100"})
  void extremeTiltsGiveFreeFermions(int sites, double lambda) {
    // Only hops one way survive, and with equal rates they are those of free fermions.
    double root = Math.pow(2, 1.0 / (sites + 1)) / (2 * Math.sin(Math.PI / (2 * sites + 2)));
    double expected = Math.exp(Math.abs(lambda)) * root;
    ExclusionSolution solution =
        new ExclusionSolution(new OpenLattice(sites, 1, 1, 1, 1, 1, 1, true));
    assertHolds(expected, solution.psi(lambda), 1e-13 * expected);
    assertHolds(expected, solution.psi(lambda, 20), 1e-11 * expected);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-100, -50, 0.9, 50, 100})
  void bothCurrentsHaveOneSpectrum(double lambda) {
    Bounded left = solve("sep-bulk", 7, false).psi(lambda);
    assertAgree(solve("sep-bulk", 7, true).psi(lambda / 8), left, 1e-12 * (1 + left.value()));
  }

  @Test
  void affinitiesAreThePublishedOnes() {
    assertEquals(Math.log(81) / 9, solve("sep-boundary", 8, true).affinity().orElseThrow(), 1e-15);
    assertEquals(7 * Math.log(3) / 9, solve("sep-bulk", 8, true).affinity().orElseThrow(), 1e-15);
    assertEquals(Math.log(4), solve("ssep-3", 3, false).affinity().orElseThrow(), 1e-15);
    assertTrue(solve("tasep", 4, true).affinity().isEmpty());
  }

  @Test
  void aLargeLatticeCertifiesItsStationaryStart() {
    // Equal reservoirs give a product measure, so the first hops are those of density 1/4.
    ExclusionSolution solution =
        new ExclusionSolution(new OpenLattice(11, 1, 3, 1, 3, 1, 1, false));
    Bounded early = solution.psi(0.5, 1e-3);
    assertEquals(1.5 * (Math.cosh(0.5) - 1), early.value(), 1e-3);
    assertAgree(early, solution.psi(-0.5, 1e-3), 1e-6);
  }

  @Test
  void aFrozenTasepWaitsForItsSlowestJump() {
    assertHolds(-1, solve("tasep", 8, true).psi(-50), 1e-13);
    assertHolds(-1, solve("tasep", 11, true).psi(-50), 1e-13);
    ExclusionSolution solution = solve("tasep", 6, true);
    Bounded still = logP(solution, 0, 20);
    assertAgree(new Bounded(still.value() / 20, still.error()), solution.psi(-50, 20), 1e-9);
  }

  @Test
  void aNearlyFrozenTasepIsTooLargeToEliminateAndStillCertified() {
    Bounded total = solve("tasep", 11, true).psi(-3);
    assertAgree(solve("tasep", 11, false).psi(-36), total, 1e-12);
  }

  @Test
  void stiffRatesAreCertifiedAtFiniteTime() {
    // Hops this fast mix the sites, so the particle number is nearly a birth–death chain.
    JumpProcess mixed =
        new JumpProcess(
            4,
            n ->
                List.of(
                        new Jump(n + 1, 2 * (3 - n) / 3.0, 1),
                        new Jump(n - 1, n / 3.0, -1),
                        new Jump(n + 1, (3 - n) / 3.0, 0),
                        new Jump(n - 1, 4 * n / 3.0, 0))
                    .stream()
                    .filter(jump -> jump.rate() > 0)
                    .toList());
    Bounded limit = new GeneratingFunction(mixed, x -> List.of(WideVector.ones(4))).psi(1, 2);
    Bounded stiff =
        new ExclusionSolution(new OpenLattice(3, 2, 1, 1, 4, 1e7, 1e7, false)).psi(1, 2);
    assertEquals(limit.value(), stiff.value(), 1e-6);
    assertTrue(stiff.error() < 1e-5);
  }

  @Test
  void impossibleCurrentsHaveZeroProbability() {
    Bounded impossible = new Bounded(Double.NEGATIVE_INFINITY, 0);
    assertEquals(impossible, logP(solve("tasep", 3, true), -1, 5));
    // Only a particle that starts on the first site can make the left current negative.
    ExclusionSolution valve = new ExclusionSolution(new OpenLattice(3, 1, 1, 0, 1, 1, 0, false));
    assertEquals(impossible, logP(valve, -2, 5));
    assertEquals(-1, valve.defaultSpan(5).from());
    ExclusionSolution closed = new ExclusionSolution(new OpenLattice(4, 1, 1, 0, 0, 1, 1, true));
    assertEquals(new Support(-10, 10), closed.defaultSpan(0.01));
    assertEquals(List.of(impossible), closed.logTails(List.of(10.0), 0.01));
    assertEquals(new Bounded(0, 0), closed.psi(3));
  }

  @Test
  void theSpanEndsAtTheFloor() {
    ExclusionSolution solution = solve("ssep-3", 3, false);
    Support span = solution.span(-200, 15);
    assertTrue(logP(solution, span.from(), 15).value() >= -200);
    assertTrue(logP(solution, span.to(), 15).value() >= -200);
    assertTrue(logP(solution, span.from() - 1, 15).value() < -200);
    assertTrue(logP(solution, span.to() + 1, 15).value() < -200);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1e9, -3.5, 2, 60.5})
  void tailsAreSumsOfProbabilities(double threshold) {
    ExclusionSolution solution = solve("ssep-3", 3, false);
    Support above = new Support((long) Math.max(-40, Math.floor(threshold) + 1), 90);
    double[] logs =
        solution.logProbabilities(above, 15).stream().mapToDouble(Bounded::value).toArray();
    assertHolds(Logs.sum(logs), solution.logTails(List.of(threshold), 15).get(0), 1e-9);
  }

  @Test
  void threadsGetTheSameAnswers() {
    ExclusionSolution shared = solve("sep-bulk", 5, true);
    ExclusionSolution own = solve("sep-bulk", 5, true);
    assertEquals(
        IntStream.range(0, 40).mapToObj(i -> own.psi(i % 8 * 0.2, 3)).toList(),
        IntStream.range(0, 40).parallel().mapToObj(i -> shared.psi(i % 8 * 0.2, 3)).toList());
  }

  /** The expected values come from dense matrix exponentials in SciPy. */
  @ParameterizedTest
  @CsvSource({
    "false, false, 0.1316489367331",
    "false, true, 0.2081485684158",
    "true, false, 0.6547235651494",
    "true, true, 0.0741081782005"
  })
  void cloningVarianceMatchesDenseAlgebra(boolean total, boolean tilted, double expected) {
    assertEquals(
        expected, solve("sep-bulk", 4, total).cloningStepVariance(0.6, 0.5, tilted), 1e-11);
  }
}
