package org.tiltbench.reference.internal;

/** Jumps happen at their rates, and a generator M evolves by exp(T·M). */
final class ContinuousClock implements Clock {
  @Override
  public void checkDuration(String name, double duration) {
    Limits.checkDuration(name, duration);
  }

  @Override
  public Enclosure rate(Enclosure eigenvalue) {
    return eigenvalue;
  }

  @Override
  public Enclosure growthRate(
      MetzlerMatrix generator, Perron perron, double time, WideVector left, WideVector right) {
    return new Evolution(generator, perron, time).growthRate(left, right);
  }

  @Override
  public MetzlerMatrix squaredWeightsOfTiltedDynamics(JumpProcess process, double lambda) {
    return process.squaredWeightsOfTiltedDynamics(lambda);
  }
}
