package org.tiltbench.samplers.chaos;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * An initial condition in the cell, and where it leads in a fixed time. It belongs to one thread.
 */
public interface Orbit {
  /** Makes it uniformly random. */
  void draw(UniformRandomProvider random);

  void copy(Orbit original);

  /** Moves it this far in a uniformly random direction, and says whether that is a valid start. */
  boolean nudge(double distance, UniformRandomProvider random);

  /**
   * Moves it along its own motion, backwards for a negative duration, and into the cell again.
   *
   * @return ln of the factor that this adds to the Metropolis–Hastings ratio; zero if the motion is
   *     invertible and keeps volume
   */
  double shift(double duration, UniformRandomProvider random);

  /** Q at the end of the time. */
  double displacement();

  /** The elementary moves that this takes. */
  double cost();

  /** Points to draw it by: pairs of time and position, or of two coordinates. */
  List<double[]> trace();
}
