package org.tiltbench.samplers;

import java.util.stream.Stream;

/**
 * What a result took, tuning and burn-in included.
 *
 * @param work elementary moves, which do not depend on the machine
 * @param cpuSeconds summed over threads
 */
public record Cost(long work, double cpuSeconds) {
  public static final Cost NONE = new Cost(0, 0);

  /** What all of these estimates took. Give only one of those that share a simulation. */
  public static Cost total(Stream<Estimate> estimates) {
    return estimates.map(Estimate::cost).reduce(NONE, Cost::plus);
  }

  public Cost plus(Cost other) {
    return new Cost(work + other.work, cpuSeconds + other.cpuSeconds);
  }
}
