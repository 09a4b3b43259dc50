package org.tiltbench.validation.internal.problems.papers;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.reference.internal.lorentz.PlainBilliard;
import org.tiltbench.reference.internal.lorentz.TriangularGasSolution;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.chaos.Orbit;
import org.tiltbench.samplers.lorentz.TriangularGas;
import org.tiltbench.validation.internal.problems.Trait;

/** The triangular gas beside the reference's plain billiard. */
record TriangularTwin(TriangularGas gas) implements Trait.Twin {
  private static final int ORBITS = 1000;
  private static final int PATHS = 30_000;

  /**
   * Collisions enough to stretch a separation by about exp(10), which leaves rounding far below
   * what is asked.
   */
  private double time() {
    double path = new TriangularGasSolution(gas.spacing(), gas.bin()).meanFreePath();
    return 10 * path / Math.max(0.5, FastMath.acosh(1 + 1.3 * path));
  }

  @Override
  public double[] orbitGaps(Seed seed) {
    UniformRandomProvider random = seed.stream();
    double time = time();
    Orbit orbit = gas.orbit(time);
    Orbit precise = gas.orbit(4 * time);
    return DoubleStream.generate(() -> gap(orbit, time, random) + gapInItself(precise, random))
        .limit(ORBITS)
        .toArray();
  }

  /** In doubles, in double-doubles, and after a shift each way. */
  private double gap(Orbit orbit, double time, UniformRandomProvider random) {
    orbit.draw(random);
    List<double[]> trace = orbit.trace();
    double[] start = trace.get(0);
    double angle = Math.atan2(trace.get(1)[1] - start[1], trace.get(1)[0] - start[0]);
    double whole = new PlainBilliard(gas.spacing(), start[0], start[1], angle).fly(time);
    PlainBilliard later = new PlainBilliard(gas.spacing(), start[0], start[1], angle);
    later.fly(time / 4);
    double gap =
        Math.abs(orbit.displacement() - whole)
            + Math.abs(MathArrays.distance(start, trace.get(trace.size() - 1)) - whole);
    orbit.shift(time / 4, random);
    gap += Math.abs(orbit.displacement() - later.fly(time));
    orbit.shift(-time / 4, random);
    return gap + Math.abs(orbit.displacement() - whole);
  }

  /**
   * No double can follow an orbit that needs double-doubles, so its displacement is held against
   * its own trace. Doubles take over for the last stretch, so the gap is scaled down by what they
   * may lose.
   */
  private static double gapInItself(Orbit orbit, UniformRandomProvider random) {
    orbit.draw(random);
    List<double[]> trace = orbit.trace();
    return Math.abs(
            orbit.displacement() - MathArrays.distance(trace.get(0), trace.get(trace.size() - 1)))
        / 100;
  }

  @Override
  public double[] own(Seed seed) {
    return DoubleStream.generate(gas.draws(time(), seed.stream())).limit(PATHS).toArray();
  }

  @Override
  public double[] plain(Seed seed) {
    SplittableRandom random = new SplittableRandom(seed.value());
    double time = time();
    return DoubleStream.generate(() -> PlainBilliard.random(gas.spacing(), random).fly(time))
        .limit(PATHS)
        .toArray();
  }
}
