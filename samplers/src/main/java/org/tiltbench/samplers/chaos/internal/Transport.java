package org.tiltbench.samplers.chaos.internal;

import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.chaos.ChaosSettings;
import org.tiltbench.samplers.chaos.ChaoticSystem;

/**
 * What typical orbits show of a system. These only size the proposals, so their errors bias
 * nothing.
 *
 * @param meanFreePath zero if there are no collisions
 */
record Transport(double diffusion, double lyapunov, double meanFreePath, long moves) {
  /** Tens of collisions or iterations, after which the mean square grows at its final rate. */
  private static final double SETTLING_TIME = 10;

  private static final double STRETCHED_TIME = 200;
  private static final int FEWEST_ORBITS = 30;

  /** D comes from the growth of ⟨r²⟩ between two times, so that its offset cancels. */
  static Transport survey(
      ChaoticSystem system, ChaosSettings settings, double work, UniformRandomProvider random) {
    double pairCost = system.drawCost(SETTLING_TIME) + system.drawCost(4 * SETTLING_TIME);
    long pairs =
        settings.diffusion().isPresent()
            ? 0
            : (long) Math.max(FEWEST_ORBITS, 0.8 * work / pairCost);
    double growth =
        meanSquare(system, 4 * SETTLING_TIME, pairs, random)
            - meanSquare(system, SETTLING_TIME, pairs, random);
    double measured = Math.max(1e-9, growth / (2 * system.dimensions() * 3 * SETTLING_TIME));
    double orbitCost = SETTLING_TIME * system.drawCost(STRETCHED_TIME / SETTLING_TIME);
    long orbits = (long) Math.max(1, 0.2 * work / orbitCost);
    double logStretch = 0;
    double collisions = 0;
    for (long i = 0; i < orbits; i++) {
      ChaoticSystem.Sensitivity seen = system.sensitivity(STRETCHED_TIME, random);
      logStretch += seen.logStretch();
      collisions += seen.collisions();
    }
    double total = orbits * STRETCHED_TIME;
    return new Transport(
        settings.diffusion().orElse(measured),
        settings.lyapunov().orElse(logStretch / total),
        collisions > 0 ? total / collisions : 0,
        Math.round(pairs * pairCost + orbits * orbitCost));
  }

  private static double meanSquare(
      ChaoticSystem system, double time, long count, UniformRandomProvider random) {
    return DoubleStream.generate(system.draws(time, random))
        .limit(count)
        .map(r -> r * r)
        .average()
        .orElse(0);
  }

  void describe(Diagnostics.Builder diagnostics) {
    diagnostics.value("diffusion", diffusion).value("lyapunov", lyapunov);
    if (meanFreePath > 0) {
      diagnostics.value("mean_free_path", meanFreePath);
    }
  }
}
