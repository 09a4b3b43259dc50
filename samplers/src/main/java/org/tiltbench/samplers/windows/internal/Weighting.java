package org.tiltbench.samplers.windows.internal;

/** A weight on paths that depends on their Q alone. */
public interface Weighting {
  double logWeight(double q);

  /** The slope of the log weight. Where the weighted law peaks, it is minus the slope of ln P. */
  double tiltAt(double q);

  /** For a message. */
  String label();
}
