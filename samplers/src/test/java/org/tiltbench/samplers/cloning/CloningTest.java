package org.tiltbench.samplers.cloning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.cloning.internal.CloningChoices;
import org.tiltbench.samplers.cloning.internal.CloningPlan;
import org.tiltbench.samplers.cloning.internal.CloningRun;
import org.tiltbench.samplers.coin.Coin;
import org.tiltbench.samplers.exclusion.Current;
import org.tiltbench.samplers.exclusion.ExclusionProcess;
import org.tiltbench.samplers.exclusion.Hopping;
import org.tiltbench.samplers.exclusion.OpenChain;
import org.tiltbench.samplers.exclusion.Reservoir;
import org.tiltbench.samplers.internal.Doubts;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.windows.WindowSettings;

class CloningTest {
  private static final ExclusionProcess ONE_SITE =
      new ExclusionProcess(
          new OpenChain(1, new Reservoir(3, 3), new Hopping(1, 1), new Reservoir(3, 3)),
          Current.LEFT);

  private static Estimate psi(MarkovSystem system, CloningSettings settings, double lambda) {
    return new Cloning(settings)
        .estimate(
            system, new Question.Psi(List.of(lambda)), new Run(new Seed(1), 1e7, Workers.of(1)))
        .get(0);
  }

  private static ExclusionProcess boundaryDriven(int sites) {
    return new ExclusionProcess(
        new OpenChain(
            sites, new Reservoir(0.9, 0.1), new Hopping(0.5, 0.5), new Reservoir(0.1, 0.9)),
        Current.TOTAL);
  }

  /** ψ = 6(cosh(λ/2) − 1), so ψ′(1) = 1.563. The untilted current is zero. */
  @Test
  void ancestralPathsCarryTheTiltedCurrent() {
    CloningSettings settings =
        new CloningSettings().motion(Motion.PLAIN).walkers(40_000).duration(20).paths(true);
    assertEquals(
        3 * Math.sinh(0.5),
        psi(ONE_SITE, settings, 1).diagnostics().values().get("mid_time_current"),
        0.15);
  }

  @ParameterizedTest
  @EnumSource(Resampling.class)
  void aLongerRunAllocatesNoMore(Resampling resampling) {
    for (Motion motion : Motion.values()) {
      DoubleUnaryOperator bytes =
          duration -> {
            CloningSettings settings =
                new CloningSettings()
                    .motion(motion)
                    .resampling(resampling)
                    .walkers(600)
                    .interval(0.5)
                    .window(20);
            com.sun.management.ThreadMXBean meter =
                (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
            long before = meter.getCurrentThreadAllocatedBytes();
            psi(boundaryDriven(8), settings.duration(duration), 0.3);
            return (double) (meter.getCurrentThreadAllocatedBytes() - before);
          };
      // The first run also loads classes.
      double brief = Math.min(bytes.applyAsDouble(100), bytes.applyAsDouble(100));
      // The smallest object in each of 10,000 more steps would take 160,000 bytes.
      assertTrue(bytes.applyAsDouble(5100) - brief < 40_000);
    }
  }

  @Test
  void aCollapsedPopulationIsUnreliable() {
    assertTrue(psi(boundaryDriven(8), new CloningSettings().motion(Motion.PLAIN), 0.3).reliable());
    assertFalse(psi(boundaryDriven(8), new CloningSettings().motion(Motion.PLAIN), 5).reliable());
  }

  @Test
  void aThousandSitesRunButCannotRelax() {
    Estimate estimate = psi(boundaryDriven(1000), new CloningSettings(), 0.01);
    assertTrue(estimate.value() > 0 && estimate.stderr() > 0);
    assertTrue(estimate.doubts().contains(Doubts.TOO_SHORT));
  }

  @Test
  void aFiniteTimeIsCoveredExactlyOnBothClocks() {
    CloningRun cloning = new CloningRun(CloningChoices.of(new CloningSettings().interval(4)));
    assertEquals(10, cloning.plan(ONE_SITE, 1, 10, 1e6).duration(), 1e-12);
    CloningPlan discrete = cloning.plan(new Coin(0.5), 1, 10, 1e6);
    assertEquals(2, discrete.interval());
    assertEquals(5, discrete.steps());
  }

  @Test
  void laterChangesToTheSettingsDoNotReachTheSampler() {
    CloningSettings settings = new CloningSettings().walkers(200);
    Cloning cloning = new Cloning(settings);
    settings.walkers(300);
    Estimate estimate =
        cloning
            .estimate(
                ONE_SITE, new Question.Psi(List.of(1.0)), new Run(new Seed(1), 1e5, Workers.of(1)))
            .get(0);
    assertEquals("200", estimate.diagnostics().settings().get("walkers"));
  }

  /** Windows that each held one value put P(2) too high by 10%, and scattered it by 60%. */
  @Test
  void harmonicWindowsOverlapWhereQTakesFewValues() {
    Cloning cloning = new Cloning(new CloningSettings().windows(WindowSettings.HARMONIC));
    Question counts = new Question.Distribution(new Question.Span(0, 2), 20);
    double exact = 190 * 0.01 * 0.01 * Math.pow(0.99, 18);
    SummaryStatistics ratios = new SummaryStatistics();
    for (int replica = 0; replica < 64; replica++) {
      Run run = new Run(new Seed(1).child(replica), 2e5, Workers.of(1));
      ratios.addValue(
          Math.exp(cloning.estimate(new Coin(0.01), counts, run).get(2).value()) / exact);
    }
    assertEquals(1, ratios.getMean(), 0.05);
    assertTrue(ratios.getStandardDeviation() < 0.15, ratios::toString);
  }
}
