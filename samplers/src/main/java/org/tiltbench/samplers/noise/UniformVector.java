package org.tiltbench.samplers.noise;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.jspecify.annotations.Nullable;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.internal.Require;

/**
 * A program's numbers and its Q, with a change that can be undone. Redrawing entries keeps the
 * uniform law and is its own reverse, so only the weight of Q enters the acceptance.
 */
final class UniformVector {
  private final NoiseProgram program;
  private final NoiseProgram.@Nullable Additive additive;
  private final int time;
  private final long runCost;
  private final double[] uniforms;
  private final int[] changed;
  private final double[] replaced;
  private int changes;
  private double current;
  private double previous;

  UniformVector(NoiseProgram program, double time, UniformRandomProvider random) {
    this(program, (int) time, random.doubles(lengthFor(program, time)).toArray());
  }

  private UniformVector(NoiseProgram program, int time, double[] uniforms) {
    this.program = program;
    this.time = time;
    this.uniforms = uniforms;
    additive = program instanceof NoiseProgram.Additive sum ? sum : null;
    runCost = Math.round(program.drawCost(time));
    changed = new int[uniforms.length];
    replaced = new double[uniforms.length];
    current = program.run(uniforms, time);
  }

  static int lengthFor(NoiseProgram program, double time) {
    Clocks.requireReadable(program, "time", time);
    Require.within("the time of a program", time, 1, Require.MOST_UNIFORMS);
    long length = program.uniforms((int) time);
    Require.within("the uniform numbers of a program", (double) length, 1, Require.MOST_UNIFORMS);
    return (int) length;
  }

  UniformVector copy() {
    return new UniformVector(program, time, uniforms.clone());
  }

  /** Roughly, the moves of a redraw. */
  long typicalCost() {
    return additive != null ? 4 : runCost;
  }

  int length() {
    return uniforms.length;
  }

  double current() {
    return current;
  }

  /**
   * Redraws this many entries, picked with replacement unless they are all. Gives the moves taken.
   */
  long redraw(int count, UniformRandomProvider random) {
    previous = current;
    changes = count;
    for (int i = 0; i < count; i++) {
      int index = count == uniforms.length ? i : random.nextInt(uniforms.length);
      changed[i] = index;
      replaced[i] = uniforms[index];
      uniforms[index] = random.nextDouble();
      if (additive != null) {
        current += additive.term(uniforms[index]) - additive.term(replaced[i]);
      }
    }
    if (additive != null) {
      return 1L + count;
    }
    current = program.run(uniforms, time);
    return runCost + count;
  }

  /** The Q before the last redraw. */
  double previous() {
    return previous;
  }

  /**
   * Keeps the last redraw by Metropolis's rule, for this gain of log weight, and says if it did.
   */
  boolean settle(double gain, ContinuousSampler exponential) {
    if (gain >= 0 || exponential.sample() > -gain) {
      return true;
    }
    for (int i = changes - 1; i >= 0; i--) {
      uniforms[changed[i]] = replaced[i];
    }
    current = previous;
    return false;
  }
}
