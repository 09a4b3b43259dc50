package org.tiltbench.validation.internal.problems.papers;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.reference.internal.lorentz.PlainDrivenGas;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.lorentz.DrivenGas;
import org.tiltbench.samplers.markov.Increments;
import org.tiltbench.samplers.markov.Walkers;
import org.tiltbench.validation.internal.problems.Trait;

/** The driven gas beside the reference's brute-force one. */
record DrivenTwin(DrivenGas gas) implements Trait.Twin {
  private static final int ORBITS = 1000;
  private static final double ORBIT_TIME = 2;
  private static final int PATHS = 2000;
  private static final int INTERVALS = 20;

  /** The time that the problem gives a uniform start to settle. */
  private static final double SETTLING_TIME = 5;

  private PlainDrivenGas plainGas() {
    return new PlainDrivenGas(gas.field(), gas.centreRadius(), gas.cornerRadius());
  }

  /** With kicks too small to see. */
  @Override
  public double[] orbitGaps(Seed seed) {
    DrivenGas calm = new DrivenGas(gas.field(), gas.centreRadius(), gas.cornerRadius(), 1e-30);
    UniformRandomProvider random = seed.stream();
    Walkers walkers = calm.walkers(ORBITS);
    calm.start(walkers, 0, ORBITS, random);
    List<double[]> starts = IntStream.range(0, ORBITS).mapToObj(walkers::picture).toList();
    Increments increments = new Increments(ORBITS);
    calm.over(ORBIT_TIME, random).advance(walkers, 0, ORBITS, increments);
    return IntStream.range(0, ORBITS)
        .mapToDouble(
            i -> {
              double[] from = starts.get(i);
              double[] to = walkers.picture(i);
              PlainDrivenGas.State end =
                  plainGas()
                      .after(
                          new PlainDrivenGas.State(from[0], from[1], Math.atan2(from[3], from[2])),
                          ORBIT_TIME);
              return Math.hypot(
                      PlainDrivenGas.wrapped(end.x() - to[0]),
                      PlainDrivenGas.wrapped(end.y() - to[1]))
                  + Math.abs(end.x() - from[0] - increments.current()[i] / gas.field());
            })
        .toArray();
  }

  @Override
  public double[] own(Seed seed) {
    UniformRandomProvider random = seed.stream();
    Walkers walkers = gas.walkers(PATHS);
    gas.start(walkers, 0, PATHS, random);
    Increments increments = new Increments(PATHS);
    gas.over(INTERVALS * gas.selectionInterval(), random).advance(walkers, 0, PATHS, increments);
    return increments.current();
  }

  @Override
  public double[] plain(Seed seed) {
    SplittableRandom random = new SplittableRandom(seed.value());
    PlainDrivenGas plain = plainGas();
    return DoubleStream.generate(
            () -> {
              PlainDrivenGas.State start = plain.after(plain.random(random), SETTLING_TIME);
              PlainDrivenGas.State state = start;
              for (int i = 0; i < INTERVALS; i++) {
                double turned = state.angle() + Math.sqrt(gas.kick()) * random.nextGaussian();
                state =
                    plain.after(
                        new PlainDrivenGas.State(state.x(), state.y(), turned),
                        gas.selectionInterval());
              }
              return gas.field() * (state.x() - start.x());
            })
        .limit(PATHS)
        .toArray();
  }
}
