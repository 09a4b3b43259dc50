package org.tiltbench.samplers;

/**
 * What a result took, tuning and burn-in included.
 *
 * @param work elementary moves, which do not depend on the machine
 * @param cpuSeconds summed over threads
 */
public record Cost(long work, double cpuSeconds) {
  public static final Cost NONE = new Cost(0, 0);

  public Cost plus(Cost other) {
    return new Cost(work + other.work, cpuSeconds + other.cpuSeconds);
  }
}
