package org.tiltbench.samplers.programs;

import java.util.Arrays;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.internal.Chance;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.noise.NoiseProgram;

/**
 * An open Ising chain at unit temperature, from equilibrium at no field. Each step raises the field
 * by {@code rise}, and then sweeps the spins in order by heat bath. Q is the work done.
 */
public final class IsingWork implements NoiseProgram {
  private final int spins;
  private final double coupling;
  private final double rise;

  /** By step, and by the sum of a spin's neighbours from −2 to 2. */
  private final double[][] upChances;

  /**
   * The field reaches {@code field} in {@code steps}. An even number of spins keeps Q on the bins.
   */
  public IsingWork(int spins, double coupling, double field, int steps) {
    Require.within("spins", spins, 2, 10_000);
    if (spins % 2 != 0) {
      throw new BadInputException("spins must be even, not " + spins);
    }
    Require.within("coupling", coupling, -10, 10);
    Require.within("field", field, 1e-3, 100);
    Require.within("steps", steps, 1, 100_000);
    this.spins = spins;
    this.coupling = coupling;
    rise = field / steps;
    upChances = new double[steps][5];
    for (int step = 0; step < steps; step++) {
      double raised = rise * (step + 1);
      Arrays.setAll(upChances[step], i -> 1 / (1 + Math.exp(-2 * (coupling * (i - 2) + raised))));
    }
  }

  /**
   * The start takes one sweep's worth. The last sweep would come after all the work, and is left
   * out.
   */
  @Override
  public long uniforms(int steps) {
    Require.within("the time of this ramp", steps, 1, upChances.length);
    return (long) spins * steps;
  }

  @Override
  public double run(double[] uniforms, int steps) {
    int[] chain = new int[spins + 2];
    double aligned = 1 / (1 + Math.exp(-2 * coupling));
    chain[1] = 2 * Chance.hit(uniforms[0], 0.5) - 1;
    long magnetisations = chain[1];
    for (int i = 2; i <= spins; i++) {
      chain[i] = chain[i - 1] * (2 * Chance.hit(uniforms[i - 1], aligned) - 1);
      magnetisations += chain[i];
    }
    for (int step = 0, next = spins; step < steps - 1; step++) {
      for (int i = 1; i <= spins; i++) {
        chain[i] =
            2 * Chance.hit(uniforms[next++], upChances[step][2 + chain[i - 1] + chain[i + 1]]) - 1;
        magnetisations += chain[i];
      }
    }
    return 0 - rise * magnetisations;
  }

  @Override
  public double extremeCurrent(boolean upwards, double steps) {
    return (upwards ? rise : -rise) * (spins * steps);
  }

  @Override
  public double bin() {
    return 2 * rise;
  }
}
