package org.tiltbench.samplers.importance;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.Drawable;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Sampler;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;
import org.tiltbench.samplers.markov.internal.Coordinates;

/** {@link Direct} sampling of a program or a chaotic system. */
public final class DirectDraws implements Sampler<Drawable> {
  private final Direct direct;

  public DirectDraws(RunSizes sizes) {
    direct = new Direct(sizes);
  }

  @Override
  public List<Estimate> estimate(Drawable model, Question question, Run run) {
    return direct.estimate(new OneStep(model, question.time()), question, run);
  }

  /** The model as a memoryless dynamics, which covers the whole time in one interval. */
  private record OneStep(Drawable model, double time) implements MarkovSystem, Dynamics {
    @Override
    public Propagator over(double interval, UniformRandomProvider random) {
      DoubleSupplier draws = model.draws(time, random);
      return (walkers, from, to, increments) -> {
        for (int i = from; i < to; i++) {
          increments.current()[i] = draws.getAsDouble();
          increments.logLikelihoodRatio()[i] = 0;
        }
        return Math.round(model.drawCost(time) * (to - from));
      };
    }

    @Override
    public double moveRate() {
      return model.drawCost(time) / time;
    }

    @Override
    public Walkers walkers(int count) {
      return new Coordinates(0, count);
    }

    @Override
    public long start(Walkers walkers, int from, int to, UniformRandomProvider random) {
      return 0;
    }

    @Override
    public double startCost() {
      return 0;
    }

    @Override
    public Dynamics natural() {
      return this;
    }

    @Override
    public Dynamics tilted(double lambda) {
      return this;
    }

    @Override
    public int size() {
      return 1;
    }

    @Override
    public double relaxationTime() {
      return time;
    }

    @Override
    public boolean hasLimit() {
      return false;
    }

    @Override
    public boolean discreteClock() {
      return model.discreteClock();
    }

    @Override
    public double extremeCurrent(boolean upwards, double unused) {
      return model.extremeCurrent(upwards, time);
    }

    @Override
    public double bin() {
      return model.bin();
    }

    @Override
    public Optional<String> caveat(double lambda) {
      return model.caveat(lambda);
    }

    @Override
    public boolean startsExactly() {
      return model.startsExactly();
    }

    @Override
    public double hop() {
      return model.hop();
    }

    @Override
    public boolean mayDiverge(double lambda) {
      return model.mayDiverge(lambda);
    }
  }
}
