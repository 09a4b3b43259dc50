package org.tiltbench.samplers.exclusion;

/** The rates at which an end site fills when it is empty, and empties when it is full. */
public record Reservoir(double in, double out) {
  double rate() {
    return in + out;
  }
}
