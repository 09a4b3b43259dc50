package org.tiltbench.reference.internal.inversion;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.tiltbench.reference.internal.core.Bounded;

/** Z(s) = E[exp(sQ)] at one time, for complex s. */
public interface Transform {
  /** Values of |Z(c + iω)|/Z(c) below this end a line. */
  double NEGLIGIBLE = 1e-14;

  /** The value Z(c + iω)/Z(c), doubled if it also stands for its conjugate at −ω. */
  record Node(double frequency, Complex value) {}

  /**
   * Z on the line Re s = c, at the multiples of 2π/period.
   *
   * @param cutoff the size of |Z(c + iω)|/Z(c) where the nodes end
   */
  record Line(double period, List<Node> nodes, double cutoff) {}

  /** A positive tilt that changes the law only mildly. Searches start from it. */
  double gentleTilt();

  /** ln Z at a real tilt, which is +∞ where Z diverges. */
  Bounded logMoment(double tilt);

  /** A line through a tilt where Z is finite, with at least the given period. */
  Line line(double tilt, double leastPeriod);
}
