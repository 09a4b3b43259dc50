package org.tiltbench.samplers.cloning.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.tiltbench.samplers.cloning.CloningSettings;
import org.tiltbench.samplers.cloning.Motion;
import org.tiltbench.samplers.cloning.Resampling;
import org.tiltbench.samplers.windows.WindowSettings;

/** {@link CloningSettings}, frozen. */
public record CloningChoices(
    Optional<Motion> motion,
    Resampling resampling,
    OptionalInt walkers,
    OptionalInt populations,
    OptionalDouble interval,
    OptionalDouble duration,
    OptionalDouble window,
    boolean paths,
    WindowSettings windows) {
  public static CloningChoices of(CloningSettings given) {
    return new CloningChoices(
        given.motion(),
        given.resampling(),
        given.walkers(),
        given.populations(),
        given.interval(),
        given.duration(),
        given.window(),
        given.paths(),
        given.windows());
  }

  public CloningChoices moving(Motion fixed) {
    return new CloningChoices(
        Optional.of(fixed),
        resampling,
        walkers,
        populations,
        interval,
        duration,
        window,
        paths,
        windows);
  }

  public CloningChoices lasting(double time) {
    return new CloningChoices(
        motion,
        resampling,
        walkers,
        populations,
        interval,
        OptionalDouble.of(time),
        window,
        paths,
        windows);
  }

  CloningChoices withSizes(OptionalInt otherWalkers, int otherPopulations) {
    return new CloningChoices(
        motion,
        resampling,
        otherWalkers,
        OptionalInt.of(otherPopulations),
        interval,
        duration,
        window,
        paths,
        windows);
  }
}
