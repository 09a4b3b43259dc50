package org.tiltbench.samplers.programs;

import org.tiltbench.samplers.internal.Chance;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.noise.NoiseProgram;

/**
 * The events of a Markov SIR epidemic from one case. Q is the number ever infected, and time counts
 * the population. Above threshold Q has two peaks: the outbreak dies at once, or takes off.
 */
public record Epidemic(double reproduction) implements NoiseProgram {
  public Epidemic {
    Require.within("reproduction", reproduction, 1e-6, 1e6);
  }

  @Override
  public long uniforms(int population) {
    return 2L * population;
  }

  @Override
  public double run(double[] uniforms, int population) {
    int susceptible = population - 1;
    int infected = 1;
    for (int event = 0; infected > 0; event++) {
      double pressure = reproduction * susceptible;
      int infection = Chance.hit(uniforms[event] * (population + pressure), pressure);
      susceptible -= infection;
      infected += 2 * infection - 1;
    }
    return population - susceptible;
  }

  @Override
  public double extremeCurrent(boolean upwards, double population) {
    return upwards ? population : 1;
  }
}
