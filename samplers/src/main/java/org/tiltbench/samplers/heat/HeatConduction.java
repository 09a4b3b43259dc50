package org.tiltbench.samplers.heat;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.guided.Guidable;
import org.tiltbench.samplers.guided.Guides;
import org.tiltbench.samplers.internal.Bins;
import org.tiltbench.samplers.internal.Doubts;
import org.tiltbench.samplers.internal.Lazy;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.Diffusion;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.Normals;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;
import org.tiltbench.samplers.markov.internal.Coordinates;

/** A harmonic chain as a Markov system. Q is the heat that it takes from the left bath. */
public final class HeatConduction implements Diffusion, Guidable {
  private final HarmonicChain chain;
  private final double step;
  private final Bins bins;

  /** Made on first use, since a chain too long to sample still has exact answers. */
  private final Lazy<SteadyState> steady;

  private final Lazy<WeakResponse> guide;

  /** {@code step} is the integrator's, and {@code bin} the width of a histogram's bins. */
  public HeatConduction(HarmonicChain chain, double step, double bin) {
    Require.step(step, 1 / chain.fastestRate());
    this.chain = chain;
    this.step = step;
    bins = new Bins(bin);
    steady = new Lazy<>(() -> new SteadyState(chain));
    guide = new Lazy<>(() -> new WeakResponse(chain, steady.get().covariance()));
  }

  public HarmonicChain chain() {
    return chain;
  }

  @Override
  public Walkers walkers(int count) {
    return new Coordinates(chain.dimension(), count);
  }

  @Override
  public long start(Walkers walkers, int from, int to, UniformRandomProvider random) {
    steady.get().draw(((Coordinates) walkers).values(), from, to, Normals.of(random));
    return (long) chain.dimension() * (to - from);
  }

  @Override
  public double startCost() {
    return chain.dimension();
  }

  @Override
  public Dynamics natural() {
    return withFrictions(0, 0);
  }

  /**
   * The left friction becomes γ(1 − 2λ·temperature). From λ = 1/temperature on, selection no longer
   * holds back the energy that a negative friction feeds in, so the friction stops at zero.
   */
  @Override
  public Dynamics tilted(double lambda) {
    double coldness = 1 / chain.left().temperature();
    return withFrictions(lambda < coldness ? lambda : coldness / 2, 0);
  }

  @Override
  public Dynamics biased(double lambda) {
    return new SplitSteps(chain, step, guide.get().at(guide.get().clamp(lambda)));
  }

  @Override
  public Guides guides(double lambda, int mostFeatures) {
    return QuadraticGuides.of(chain, step, lambda, mostFeatures);
  }

  @Override
  public boolean biasSaturated(double lambda) {
    return guide.get().clamp(lambda) != lambda;
  }

  /** A friction falls to a twentieth in the paper's fig. 3, and to a half in its fig. 4. */
  @Override
  public List<Dynamics> paperBiases() {
    double left = 1 / (2 * chain.left().temperature());
    double right = 1 / (2 * chain.right().temperature());
    return chain.particles() == 1
        ? List.of(withFrictions(0, 0.95 * right))
        : List.of(withFrictions(0, right / 2), withFrictions(left / 2, 0));
  }

  private SplitSteps withFrictions(double left, double right) {
    return new SplitSteps(chain, step, BathBias.ofFrictions(chain, left, right));
  }

  /** One large energy, taken up at the end or given off at the start, can outweigh all the rest. */
  @Override
  public boolean mayDiverge(double lambda) {
    double hottest =
        Math.max(steady.get().covariance().getEntry(0, 0), chain.right().temperature());
    return lambda * chain.left().temperature() >= 1 || lambda * hottest < -1 - 1e-9;
  }

  @Override
  public Optional<String> caveat(double lambda) {
    return step * chain.fastestRate() > 0.2 ? Optional.of(Doubts.LONG_STEP) : Optional.empty();
  }

  @Override
  public long normals(double interval) {
    return withFrictions(0, 0).normals(interval);
  }

  @Override
  public Propagator driven(double interval, Normals noise) {
    return withFrictions(0, 0).driven(interval, noise);
  }

  @Override
  public double step() {
    return step;
  }

  @Override
  public double bin() {
    return bins.width();
  }

  @Override
  public boolean discreteClock() {
    return false;
  }

  @Override
  public int size() {
    return chain.particles();
  }

  @Override
  public double relaxationTime() {
    return steady.get().relaxationTime();
  }
}
