package org.tiltbench.samplers.programs;

import java.util.Arrays;
import org.tiltbench.samplers.internal.Chance;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.noise.NoiseProgram;

/**
 * Nagel and Schreckenberg's cars on a ring, evenly spaced and at rest to begin with. All at once
 * they speed up by one, brake to the gap, may dawdle by one, and move. Q is the distance driven.
 */
public record Traffic(int sites, int cars, int speedLimit, double dawdling)
    implements NoiseProgram {
  public Traffic {
    Require.within("sites", sites, 2, 1_000_000);
    Require.within("cars", cars, 1, sites - 1);
    Require.within("speed-limit", speedLimit, 1, 100);
    Require.probability("dawdling", dawdling);
  }

  @Override
  public long uniforms(int steps) {
    return (long) cars * steps;
  }

  @Override
  public double run(double[] uniforms, int steps) {
    int[] gaps = new int[cars];
    int[] speeds = new int[cars];
    Arrays.setAll(gaps, car -> (int) ((car + 1L) * sites / cars - (long) car * sites / cars - 1));
    long distance = 0;
    for (int next = 0; next < uniforms.length; ) {
      for (int car = 0; car < cars; car++) {
        int free = Math.min(Math.min(speeds[car] + 1, speedLimit), gaps[car]);
        speeds[car] = Math.max(0, free - Chance.hit(uniforms[next++], dawdling));
        distance += speeds[car];
      }
      for (int car = 0; car < cars; car++) {
        gaps[car] += speeds[car + 1 == cars ? 0 : car + 1] - speeds[car];
      }
    }
    return (double) distance;
  }

  /** No step covers more than the empty sites, or than cars that never brake. */
  @Override
  public double extremeCurrent(boolean upwards, double steps) {
    double most = 0;
    for (int speed = 1; upwards && speed <= Math.min(speedLimit, steps); speed++) {
      most +=
          (speed < speedLimit ? 1 : steps - speed + 1)
              * Math.min((double) cars * speed, sites - cars);
    }
    return most;
  }
}
