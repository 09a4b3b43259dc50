package org.tiltbench.samplers.programs;

import java.util.Arrays;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.noise.NoiseProgram;

/**
 * Free fermions in the lowest of some levels with unit exponential energies. Q is their energy, and
 * time counts the levels.
 */
public record Fermions(int particles, int levels, double bin) implements NoiseProgram {
  public Fermions {
    Require.within("levels", levels, 1, Require.MOST_UNIFORMS);
    Require.within("particles", particles, 1, levels);
    Require.bin(bin);
  }

  @Override
  public long uniforms(int time) {
    Require.within("the time of these fermions, which is their levels,", time, levels, levels);
    return levels;
  }

  /** An energy rises with its uniform number, so only the lowest numbers need a logarithm. */
  @Override
  public double run(double[] uniforms, int time) {
    double[] lowest = Arrays.copyOf(uniforms, particles);
    Arrays.sort(lowest);
    for (int level = particles; level < levels; level++) {
      if (uniforms[level] < lowest[particles - 1]) {
        int place = particles - 1;
        for (; place > 0 && lowest[place - 1] > uniforms[level]; place--) {
          lowest[place] = lowest[place - 1];
        }
        lowest[place] = uniforms[level];
      }
    }
    double energy = 0;
    for (double uniform : lowest) {
      energy -= Math.log(1 - uniform);
    }
    return energy;
  }

  @Override
  public double drawCost(double time) {
    return NoiseProgram.super.drawCost(time) + particles * (2 + particles / 8.0);
  }

  @Override
  public double extremeCurrent(boolean upwards, double time) {
    return upwards ? Double.POSITIVE_INFINITY : 0;
  }

  @Override
  public boolean continuous() {
    return true;
  }

  /** Raising every level by x costs exp(−levels·x), and gains exp(λ·particles·x). */
  @Override
  public boolean mayDiverge(double lambda) {
    return lambda * particles >= levels;
  }
}
