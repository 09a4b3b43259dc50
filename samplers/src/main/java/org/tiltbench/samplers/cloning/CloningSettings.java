package org.tiltbench.samplers.cloning;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.windows.WindowSettings;

/** Cloning's settings. What is left unset is chosen from the system, λ and the work. */
public final class CloningSettings {
  static final int MOST_WALKERS = 5_000_000;

  @Nullable Motion motion;
  Resampling resampling = Resampling.SYSTEMATIC;
  OptionalInt walkers = OptionalInt.empty();
  OptionalInt populations = OptionalInt.empty();
  OptionalDouble interval = OptionalDouble.empty();
  OptionalDouble duration = OptionalDouble.empty();
  OptionalDouble window = OptionalDouble.empty();
  boolean paths;
  WindowSettings windows = WindowSettings.LINEAR;

  /** By default tilted, unless only plain dynamics fits the work. */
  public CloningSettings motion(Motion value) {
    motion = value;
    return this;
  }

  public CloningSettings resampling(Resampling value) {
    resampling = value;
    return this;
  }

  public CloningSettings walkers(int value) {
    Require.within("walkers", value, 1, MOST_WALKERS);
    walkers = OptionalInt.of(value);
    return this;
  }

  /** For a finite time: the independent populations whose scatter gives the error bar. */
  public CloningSettings populations(int value) {
    Require.within("populations", value, 2, CloningPlanner.MOST_POPULATIONS);
    populations = OptionalInt.of(value);
    return this;
  }

  /** The time between selections. */
  public CloningSettings interval(double value) {
    Require.timeScale("interval", value);
    interval = OptionalDouble.of(value);
    return this;
  }

  /** For the long-time limit: the length of the run, whose first fifth is discarded. */
  public CloningSettings duration(double value) {
    Require.timeScale("duration", value);
    duration = OptionalDouble.of(value);
    return this;
  }

  /** How far back from the end F_i(t) and N_c look. By default, to the start. */
  public CloningSettings window(double value) {
    Require.timeScale("window", value);
    window = OptionalDouble.of(value);
    return this;
  }

  /** Keeps every ancestral path, for mid-time averages. Memory then grows with the duration. */
  public CloningSettings paths(boolean value) {
    paths = value;
    return this;
  }

  /** For distributions, tails and rate functions; harmonic windows serve ψ_T too. */
  public CloningSettings windows(WindowSettings value) {
    windows = value;
    return this;
  }

  CloningSettings copy() {
    CloningSettings copy = new CloningSettings();
    copy.motion = motion;
    copy.resampling = resampling;
    copy.walkers = walkers;
    copy.populations = populations;
    copy.interval = interval;
    copy.duration = duration;
    copy.window = window;
    copy.paths = paths;
    copy.windows = windows;
    return copy;
  }
}
