package org.tiltbench.samplers.programs;

import org.tiltbench.samplers.internal.Chance;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.noise.NoiseProgram;

/** Steps of +1, with probability p, or −1. Q is the highest point, the start included. */
public record RandomWalk(double p) implements NoiseProgram {
  public RandomWalk {
    Require.probability("p", p);
  }

  @Override
  public long uniforms(int steps) {
    return steps;
  }

  @Override
  public double run(double[] uniforms, int steps) {
    int position = 0;
    int highest = 0;
    for (double uniform : uniforms) {
      position += 2 * Chance.hit(uniform, p) - 1;
      highest = Math.max(highest, position);
    }
    return highest;
  }

  @Override
  public double extremeCurrent(boolean upwards, double steps) {
    return upwards ? steps : 0;
  }
}
