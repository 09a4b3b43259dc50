package org.tiltbench.samplers.importance;

/** The values of Q that the paths of one dynamics can be relied on to take. */
record Reach(double lowest, double highest, double mean, double deviation) {
  /** The standard deviation, but no finer than the whole values of Q resolve. */
  double width() {
    return Math.max(deviation, 0.5);
  }

  /** Zero if the reach meets the interval. */
  double distanceTo(double from, double to) {
    return Math.max(0, Math.max(lowest - to, from - highest));
  }

  /** The normal density with this mean and width, up to a constant, as a logarithm. */
  double logDensity(double q) {
    double z = (q - mean) / width();
    return -z * z / 2 - Math.log(width());
  }
}
