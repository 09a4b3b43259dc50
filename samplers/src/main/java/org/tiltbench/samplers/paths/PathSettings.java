package org.tiltbench.samplers.paths;

import java.util.OptionalDouble;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.windows.WindowSettings;

/**
 * The settings of path sampling. Each one left empty is chosen from the system, λ and the work.
 *
 * @param duration the length of a path when the long-time limit is asked for
 * @param interval the length of the segments between the points where a move may cut a path
 * @param tuned whether burn-in sizes the moves for 30% acceptance, or leaves them spanning the path
 * @param correlated whether a shot nudges a diffusion's noise, or draws it afresh
 */
public record PathSettings(
    WindowSettings windows,
    OptionalDouble duration,
    OptionalDouble interval,
    boolean tuned,
    boolean correlated) {
  public static final PathSettings AUTOMATIC = of(WindowSettings.LINEAR);

  public PathSettings {
    duration.ifPresent(time -> Require.time("duration", time));
    interval.ifPresent(time -> Require.time("interval", time));
  }

  public static PathSettings of(WindowSettings windows) {
    return new PathSettings(windows, OptionalDouble.empty(), OptionalDouble.empty(), true, true);
  }
}
