package org.tiltbench.reference.internal.core;

/** A time cut into equal steps, as an integrator cuts it. */
public record TimeSteps(long count, double length) {
  /** The fewest steps no longer than {@code step}, forgiving the rounding of time/step. */
  public static TimeSteps of(double time, double step) {
    double count = Math.max(1, Math.ceil(time / step - 1e-9));
    if (count > 1e15) {
      throw new NoExactAnswerException("time " + time + " holds more than 1e15 steps of " + step);
    }
    return new TimeSteps((long) count, time / count);
  }
}
