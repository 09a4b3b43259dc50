package org.tiltbench.samplers.importance;

/** An interval of Q. */
record Reach(double lowest, double highest) {
  /** Zero if the two meet. */
  double distanceTo(Reach other) {
    return Math.max(0, Math.max(lowest - other.highest, other.lowest - highest));
  }
}
