package org.tiltbench.reference.internal.table;

/**
 * The values of Q between two ends, either of which may be infinite.
 *
 * @param first the least value at which an atom is inside, and {@code last} the greatest. They
 *     differ from the ends by a hair, which says whether an end is open.
 */
record Window(double from, double to, double first, double last) {
  /** The end at which exp(−tilt·Q) is greatest. */
  double anchor(double tilt) {
    return tilt > 0 ? from : tilt < 0 ? to : 0;
  }
}
