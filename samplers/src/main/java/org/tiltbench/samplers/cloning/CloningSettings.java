package org.tiltbench.samplers.cloning;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.tiltbench.samplers.cloning.internal.CloningPlanner;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.windows.WindowSettings;

/** Cloning's settings. What is left unset is chosen from the system, λ and the work. */
public final class CloningSettings {
  private static final int MOST_WALKERS = 5_000_000;

  private Optional<Motion> motion = Optional.empty();
  private Resampling resampling = Resampling.SYSTEMATIC;
  private OptionalInt walkers = OptionalInt.empty();
  private OptionalInt populations = OptionalInt.empty();
  private OptionalDouble interval = OptionalDouble.empty();
  private OptionalDouble duration = OptionalDouble.empty();
  private OptionalDouble window = OptionalDouble.empty();
  private boolean paths;
  private WindowSettings windows = WindowSettings.LINEAR;

  /** By default tilted, unless only plain dynamics fits the work. */
  public CloningSettings motion(Motion value) {
    motion = Optional.of(value);
    return this;
  }

  public Optional<Motion> motion() {
    return motion;
  }

  public CloningSettings resampling(Resampling value) {
    resampling = value;
    return this;
  }

  public Resampling resampling() {
    return resampling;
  }

  public CloningSettings walkers(int value) {
    Require.within("walkers", value, 1, MOST_WALKERS);
    walkers = OptionalInt.of(value);
    return this;
  }

  public OptionalInt walkers() {
    return walkers;
  }

  /** For a finite time: the independent populations whose scatter gives the error bar. */
  public CloningSettings populations(int value) {
    Require.within("populations", value, 2, CloningPlanner.MOST_POPULATIONS);
    populations = OptionalInt.of(value);
    return this;
  }

  public OptionalInt populations() {
    return populations;
  }

  /** The time between selections. */
  public CloningSettings interval(double value) {
    Require.timeScale("interval", value);
    interval = OptionalDouble.of(value);
    return this;
  }

  public OptionalDouble interval() {
    return interval;
  }

  /** For the long-time limit: the length of the run, whose first fifth is discarded. */
  public CloningSettings duration(double value) {
    Require.timeScale("duration", value);
    duration = OptionalDouble.of(value);
    return this;
  }

  public OptionalDouble duration() {
    return duration;
  }

  /** How far back from the end F_i(t) and N_c look. By default, to the start. */
  public CloningSettings window(double value) {
    Require.timeScale("window", value);
    window = OptionalDouble.of(value);
    return this;
  }

  public OptionalDouble window() {
    return window;
  }

  /** Keeps every ancestral path, for mid-time averages. Memory then grows with the duration. */
  public CloningSettings paths(boolean value) {
    paths = value;
    return this;
  }

  public boolean paths() {
    return paths;
  }

  /** For distributions, tails and rate functions; harmonic windows serve ψ_T too. */
  public CloningSettings windows(WindowSettings value) {
    windows = value;
    return this;
  }

  public WindowSettings windows() {
    return windows;
  }
}
