package org.tiltbench.samplers.coin;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.internal.Chance;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.Walkers;
import org.tiltbench.samplers.markov.internal.Coordinates;
import org.tiltbench.samplers.noise.NoiseProgram;

/** Independent tosses, one for each step of a discrete clock. Q counts the heads. */
public final class Coin implements MarkovSystem, NoiseProgram.Additive {
  /** Kundu, Sabhapandit and Dhar, section II. */
  private static final double PAPER_HEADS = 0.95;

  private final double p;
  private final double logHeads;
  private final double logTails;

  /** A coin that shows heads with probability {@code p}. */
  public Coin(double p) {
    Require.probability("p", p);
    this.p = p;
    logHeads = Math.log(p);
    logTails = Math.log1p(-p);
  }

  @Override
  public long uniforms(int tosses) {
    return tosses;
  }

  @Override
  public double term(double uniform) {
    return Chance.hit(uniform, p);
  }

  @Override
  public boolean hasLimit() {
    return true;
  }

  @Override
  public Walkers walkers(int count) {
    // A coin remembers nothing, so its state has no coordinates.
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
  public double extremeCurrent(boolean upwards, double time) {
    return upwards ? time : 0;
  }

  @Override
  public Dynamics natural() {
    return new Tosses(Math.exp(logHeads), 0, 0);
  }

  @Override
  public Dynamics tilted(double lambda) {
    return lambda == 0 ? natural() : withLogOdds(logHeads - logTails + lambda);
  }

  @Override
  public List<Dynamics> paperBiases() {
    double logOdds = Math.log(PAPER_HEADS / (1 - PAPER_HEADS));
    return List.of(withLogOdds(-logOdds), withLogOdds(logOdds));
  }

  @Override
  public boolean discreteClock() {
    return true;
  }

  @Override
  public int size() {
    return 1;
  }

  @Override
  public double relaxationTime() {
    return 1;
  }

  private Dynamics withLogOdds(double logOdds) {
    double heads = logProbability(logOdds);
    return new Tosses(Math.exp(heads), logHeads - heads, logTails - logProbability(-logOdds));
  }

  private static double logProbability(double logOdds) {
    return Math.min(logOdds, 0) - Math.log1p(Math.exp(-Math.abs(logOdds)));
  }
}
