package org.tiltbench.validation.internal.faults;

import java.util.List;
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

  /** Slope 4 uses up two bits of a double in each iteration, and leaves zero after 27. */
  static Driver inDoubles(Problem problem, Choice sampler) {
    BoxMap map = (BoxMap) problem.model();
    Damaged doubles =
        new Damaged(map) {
          @Override
          public DoubleSupplier draws(double time, UniformRandomProvider random) {
            return () -> {
              double x = random.nextDouble();
              for (int step = 0; step < time; step++) {
                double cell = Math.floor(x);
                x = cell + map.slope() * (x - cell) + (x - cell > 0.5 ? 1 - map.slope() : 0);
              }
              return Math.abs(x - 0.5);
            };
          }
        };
    return Catalogue.driver(problem.withModel(doubles), sampler);
  }

  /** Takes the local move for symmetric, although its width depends on the state. */
  static Driver noHastingsRatio(Problem problem, Choice sampler) {
    return new ChaosRun(
            (ChaoticSystem) problem.model(),
            new ChaosEntry().settings(new ChaosEntry().arguments(sampler)),
            logRatio -> 0)
        ::estimate;
  }

  /** Takes every point to have as many pre-images as the slope. */
  static Driver noPreImageFactor(Problem problem, Choice sampler) {
    BoxMap map = (BoxMap) problem.model();
    Damaged uncounted =
        new Damaged(map) {
          @Override
          public Orbit orbit(double time) {
            return new Uncounted(map.orbit(time));
          }
        };
    return Catalogue.driver(problem.withModel(uncounted), sampler);
  }

  /** The map, sound in all that a subclass does not override. */
  private abstract static class Damaged implements ChaoticSystem {
    private final BoxMap sound;

    Damaged(BoxMap sound) {
      this.sound = sound;
    }

    @Override
    public Orbit orbit(double time) {
      return sound.orbit(time);
    }

    @Override
    public DoubleSupplier draws(double time, UniformRandomProvider random) {
      return sound.draws(time, random);
    }

    @Override
    public double drawCost(double time) {
      return sound.drawCost(time);
    }

    @Override
    public Sensitivity sensitivity(double time, UniformRandomProvider random) {
      return sound.sensitivity(time, random);
    }

    @Override
    public int dimensions() {
      return sound.dimensions();
    }

    @Override
    public boolean discreteClock() {
      return sound.discreteClock();
    }
  }

  private record Uncounted(Orbit sound) implements Orbit {
    @Override
    public double shift(double duration, UniformRandomProvider random) {
      sound.shift(duration, random);
      return 0;
    }

    @Override
    public void draw(UniformRandomProvider random) {
      sound.draw(random);
    }

    @Override
    public void copy(Orbit original) {
      sound.copy(((Uncounted) original).sound);
    }

    @Override
    public boolean nudge(double distance, UniformRandomProvider random) {
      return sound.nudge(distance, random);
    }

    @Override
    public double displacement() {
      return sound.displacement();
    }

    @Override
    public double cost() {
      return sound.cost();
    }

    @Override
    public List<double[]> trace() {
      return sound.trace();
    }
  }
}
