package org.tiltbench.validation.internal.faults;

import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.boxmap.BoxMap;
import org.tiltbench.samplers.chaos.ChaoticSystem;
import org.tiltbench.samplers.chaos.Orbit;
import org.tiltbench.samplers.chaos.internal.ChaosRun;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.Driver;
import org.tiltbench.validation.internal.samplers.ChaosEntry;

/** The box map and its chain, each with one mistake. */
final class ChaosFaults {
  private ChaosFaults() {}

  static Driver inDoubles(Problem problem, Choice sampler) {
    return Catalogue.driver(
        problem.withModel(Damaged.of((BoxMap) problem.model(), InDoubles.class)), sampler);
  }

  /** Takes the local move for symmetric, although its width depends on the state. */
  static Driver noHastingsRatio(Problem problem, Choice sampler) {
    ChaosEntry entry = new ChaosEntry();
    return new ChaosRun(
            (ChaoticSystem) problem.model(),
            entry.settings(entry.arguments(sampler)),
            logRatio -> 0)
        ::estimate;
  }

  static Driver noPreImageFactor(Problem problem, Choice sampler) {
    return Catalogue.driver(
        problem.withModel(Damaged.of((BoxMap) problem.model(), UncountedMap.class)), sampler);
  }

  /** Slope 4 uses up two bits of a double in each iteration, and leaves zero after 27. */
  interface InDoubles extends ChaoticSystem, Damaged<BoxMap> {
    @Override
    default DoubleSupplier draws(double time, UniformRandomProvider random) {
      double slope = sound().slope();
      return () -> {
        double x = random.nextDouble();
        for (int step = 0; step < time; step++) {
          double cell = Math.floor(x);
          x = cell + slope * (x - cell) + (x - cell > 0.5 ? 1 - slope : 0);
        }
        return Math.abs(x - 0.5);
      };
    }
  }

  interface UncountedMap extends ChaoticSystem, Damaged<BoxMap> {
    @Override
    default Orbit orbit(double time) {
      return Damaged.of(sound().orbit(time), Uncounted.class);
    }
  }

  /** Takes every point to have as many pre-images as the slope. */
  interface Uncounted extends Orbit, Damaged<Orbit> {
    @Override
    default double shift(double duration, UniformRandomProvider random) {
      sound().shift(duration, random);
      return 0;
    }

    @Override
    default void copy(Orbit original) {
      sound().copy(((Uncounted) original).sound());
    }
  }
}
