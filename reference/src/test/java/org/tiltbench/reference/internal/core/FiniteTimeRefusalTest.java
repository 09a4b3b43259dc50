package org.tiltbench.reference.internal.core;

import static org.tiltbench.reference.internal.core.Laws.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tiltbench.reference.internal.boxmap.BoxMapSolution;
import org.tiltbench.reference.internal.boxmap.SamplingCosts;
import org.tiltbench.reference.internal.coin.RunsSolution;
import org.tiltbench.reference.internal.lorentz.TriangularGasSolution;
import org.tiltbench.reference.internal.programs.EpidemicSolution;
import org.tiltbench.reference.internal.programs.FermionsSolution;
import org.tiltbench.reference.internal.programs.IsingWorkSolution;
import org.tiltbench.reference.internal.programs.RandomWalkSolution;
import org.tiltbench.reference.internal.programs.TrafficSolution;

class FiniteTimeRefusalTest {
  @Test
  void malformedParametersAreNamed() {
    assertRefused("p must", () -> new RunsSolution(1, 3));
    assertRefused("length", () -> new RunsSolution(0.3, 0));
    assertRefused("p must", () -> new RandomWalkSolution(Double.NaN));
    assertRefused("bin", () -> new FermionsSolution(3, 0));
    assertRefused("cars", () -> new TrafficSolution(4, 5, 2, 0.3));
    assertRefused("reproduction", () -> new EpidemicSolution(-1));
    assertRefused("even", () -> new IsingWorkSolution(5, 1, 1, 0.1));
    assertRefused("slope", () -> new BoxMapSolution(1.9, 1));
    assertRefused("spacing", () -> new TriangularGasSolution(1.9, 1));
    assertRefused("diffusion", () -> SamplingCosts.rayleigh(0, 1));
  }

  @Test
  void malformedQuestionsAreNamed() {
    RandomWalkSolution walk = new RandomWalkSolution(0.5);
    assertRefused("whole number", () -> walk.defaultSpan(2.5));
    assertRefused("lambda", () -> walk.psi(Double.NaN, 3));
    assertRefused("NaN", () -> walk.logTails(List.of(Double.NaN), 3));
    assertRefused("long-time", () -> walk.get(ExactSolution.Limit.class));
    assertRefused("no exact answer", () -> walk.get(ExactSolution.StepVariance.class));
    assertRefused("levels", () -> new FermionsSolution(10, 0.1).psi(1, 9));
    assertRefused("never exceeds", () -> SamplingCosts.boxMap(4, 8).direct(8.5, 0.1));
    assertRefused("above 100", () -> SamplingCosts.boxMap(4, 8).bestTilt(8.499));
    assertRefused("error", () -> SamplingCosts.boxMap(4, 8).direct(3, 0));
  }

  @Test
  void questionsOutOfReachAreRefused() {
    assertRefused("one collision", () -> new TriangularGasSolution(2.2, 0.01).psi(1, 0.2 + 1e-9));
    assertRefused("cost limit", () -> new IsingWorkSolution(16, 1, 1, 0.1).psi(1, 100));
    assertRefused("cost limit", () -> new TrafficSolution(12, 4, 2, 0.3).psi(1, 5000));
    assertRefused("too many", () -> new TrafficSolution(1000, 16, 20, 0.3).psi(1, 20));
    assertRefused("time", () -> new BoxMapSolution(32, 1).psi(1, 101));
    assertRefused("widen the bin", () -> new BoxMapSolution(4, 1e-6).defaultSpan(8));
    assertRefused("reaches", () -> new FermionsSolution(10, 0.1).logTails(List.of(1e9), 50));
  }
}
