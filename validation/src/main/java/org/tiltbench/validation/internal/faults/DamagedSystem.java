package org.tiltbench.validation.internal.faults;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Increments;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;

/**
 * A system that is sound in all that a subclass does not override. Its rival starts are sound too.
 */
abstract class DamagedSystem implements MarkovSystem {
  final MarkovSystem sound;

  DamagedSystem(MarkovSystem sound) {
    this.sound = sound;
  }

  /** A dynamics at the rate of {@code original}, with another way to advance. */
  static Dynamics replace(
      Dynamics original, BiFunction<Double, UniformRandomProvider, Propagator> propagators) {
    return new Dynamics() {
      @Override
      public double moveRate() {
        return original.moveRate();
      }

      @Override
      public Propagator over(double interval, UniformRandomProvider random) {
        return propagators.apply(interval, random);
      }
    };
  }

  /** Changes what a walker gathered over an interval. */
  interface Amendment {
    void apply(Increments increments, int walker, double interval);
  }

  /** A dynamics that moves as {@code original} does, and then amends each walker's increments. */
  static Dynamics amend(Dynamics original, Amendment amendment) {
    return replace(
        original,
        (interval, random) -> {
          Propagator propagator = original.over(interval, random);
          return (walkers, from, to, increments) -> {
            long moves = propagator.advance(walkers, from, to, increments);
            for (int i = from; i < to; i++) {
              amendment.apply(increments, i, interval);
            }
            return moves;
          };
        });
  }

  @Override
  public Walkers walkers(int count) {
    return sound.walkers(count);
  }

  @Override
  public long start(Walkers walkers, int from, int to, UniformRandomProvider random) {
    return sound.start(walkers, from, to, random);
  }

  @Override
  public double startCost() {
    return sound.startCost();
  }

  @Override
  public boolean startsExactly() {
    return sound.startsExactly();
  }

  @Override
  public Dynamics natural() {
    return sound.natural();
  }

  @Override
  public Dynamics tilted(double lambda) {
    return sound.tilted(lambda);
  }

  @Override
  public double bin() {
    return sound.bin();
  }

  @Override
  public double step() {
    return sound.step();
  }

  @Override
  public boolean discreteClock() {
    return sound.discreteClock();
  }

  @Override
  public int size() {
    return sound.size();
  }

  @Override
  public double relaxationTime() {
    return sound.relaxationTime();
  }

  @Override
  public Optional<MarkovSystem> rivalStart(double lambda) {
    return sound.rivalStart(lambda);
  }

  @Override
  public boolean stationary() {
    return sound.stationary();
  }

  @Override
  public Dynamics coupled() {
    return sound.coupled();
  }

  @Override
  public Dynamics biased(double lambda) {
    return sound.biased(lambda);
  }

  @Override
  public boolean biasSaturated(double lambda) {
    return sound.biasSaturated(lambda);
  }

  @Override
  public List<Dynamics> paperBiases() {
    return sound.paperBiases();
  }

  @Override
  public boolean continuous() {
    return sound.continuous();
  }

  @Override
  public double extremeIncrement(boolean upwards, double interval) {
    return sound.extremeIncrement(upwards, interval);
  }

  @Override
  public double leastPsi(double lambda, double time) {
    return sound.leastPsi(lambda, time);
  }

  @Override
  public boolean steerable() {
    return sound.steerable();
  }

  @Override
  public double selectionInterval() {
    return sound.selectionInterval();
  }

  @Override
  public boolean hasLimit() {
    return sound.hasLimit();
  }

  @Override
  public double extremeCurrent(boolean upwards, double time) {
    return sound.extremeCurrent(upwards, time);
  }

  @Override
  public double hop() {
    return sound.hop();
  }

  @Override
  public boolean mayDiverge(double lambda) {
    return sound.mayDiverge(lambda);
  }

  @Override
  public Optional<String> caveat(double lambda) {
    return sound.caveat(lambda);
  }
}
