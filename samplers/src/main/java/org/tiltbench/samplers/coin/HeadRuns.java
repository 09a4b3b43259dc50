package org.tiltbench.samplers.coin;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.internal.Chance;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.Walkers;
import org.tiltbench.samplers.markov.internal.Coordinates;
import org.tiltbench.samplers.noise.NoiseProgram;

/**
 * Tosses of a coin, from no run in progress. Q counts the runs of heads that reach {@code length}.
 * It is a Markov chain on the length of the present run, and a program too.
 */
public record HeadRuns(double p, int length) implements MarkovSystem, NoiseProgram {
  public HeadRuns {
    Require.probability("p", p);
    Require.within("length", length, 1, 1000);
  }

  @Override
  public long uniforms(int tosses) {
    return tosses;
  }

  @Override
  public double run(double[] uniforms, int tosses) {
    int run = 0;
    int count = 0;
    for (double uniform : uniforms) {
      run = (run + 1) & -Chance.hit(uniform, p);
      count += ((run ^ length) - 1) >>> 31;
    }
    return count;
  }

  @Override
  public Walkers walkers(int count) {
    return new Coordinates(1, count);
  }

  @Override
  public long start(Walkers walkers, int from, int to, UniformRandomProvider random) {
    Arrays.fill(((Coordinates) walkers).values(), from, to, 0);
    return 0;
  }

  @Override
  public double startCost() {
    return 0;
  }

  @Override
  public boolean stationary() {
    return false;
  }

  @Override
  public boolean hasLimit() {
    return true;
  }

  @Override
  public boolean discreteClock() {
    return true;
  }

  @Override
  public Dynamics natural() {
    return tilted(0);
  }

  /** Only the toss that completes a run changes Q. */
  @Override
  public Dynamics tilted(double lambda) {
    return new RunTosses(
        p,
        IntStream.rangeClosed(0, length)
            .mapToDouble(run -> run == length - 1 ? lambda : 0)
            .toArray());
  }

  /**
   * The heads that make a run share the tilt equally. At a strong one, the tail that ends it takes
   * a share too, so that the next run can begin.
   */
  @Override
  public Dynamics biased(double lambda) {
    double share = lambda / (length + 1);
    return lambda < 0
        ? tilted(lambda)
        : new RunTosses(
            p,
            IntStream.rangeClosed(0, length)
                .mapToDouble(run -> run < length ? share * (1 + run * 2.0 / length) : -share)
                .toArray());
  }

  @Override
  public double extremeCurrent(boolean upwards, double tosses) {
    return upwards ? Math.floor((tosses + 1) / (length + 1)) : 0;
  }

  @Override
  public double extremeIncrement(boolean upwards, double tosses) {
    return upwards ? Math.ceil(tosses / (length + 1)) : 0;
  }

  @Override
  public int size() {
    return 1;
  }

  @Override
  public double relaxationTime() {
    return length;
  }
}
