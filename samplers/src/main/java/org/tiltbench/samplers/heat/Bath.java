package org.tiltbench.samplers.heat;

/** A Langevin bath: the friction γ, and noise of strength 2γ·temperature. */
public record Bath(double friction, double temperature) {
  /** Kundu, Sabhapandit and Dhar's D, which every bias keeps. */
  double diffusivity() {
    return friction * temperature;
  }
}
