package org.tiltbench.samplers.noise;

import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.Drawable;

/**
 * A calculation whose only randomness is a vector of uniform numbers. Its time is whatever its size
 * grows with: steps, levels or people.
 */
public interface NoiseProgram extends Drawable {

  /** How many numbers it reads at this time: at most a million. */
  long uniforms(int time);

  /** Q, as a pure function of numbers in [0, 1), which it leaves as they are. */
  double run(double[] uniforms, int time);

  /**
   * A program whose Q is a sum of one term for each number, so that a change costs only its own.
   */
  interface Additive extends NoiseProgram {
    double term(double uniform);

    @Override
    default double run(double[] uniforms, int time) {
      double sum = 0;
      for (double uniform : uniforms) {
        sum += term(uniform);
      }
      return sum;
    }
  }

  @Override
  default boolean discreteClock() {
    return true;
  }

  /** Reading four numbers takes about as long as an elementary move of the other systems. */
  @Override
  default double drawCost(double time) {
    return 1 + UniformVector.lengthFor(this, time) / 4.0;
  }

  @Override
  default DoubleSupplier draws(double time, UniformRandomProvider random) {
    double[] uniforms = new double[UniformVector.lengthFor(this, time)];
    return () -> {
      for (int i = 0; i < uniforms.length; i++) {
        uniforms[i] = random.nextDouble();
      }
      return run(uniforms, (int) time);
    };
  }
}
