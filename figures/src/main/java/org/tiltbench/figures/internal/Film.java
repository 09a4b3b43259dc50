package org.tiltbench.figures.internal;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.markov.Increments;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;
import org.tiltbench.validation.internal.problems.Problem;

/** One natural path, seen at equal intervals: its states, and its Q so far. */
record Film(List<double[]> frames, List<Double> currents) {
  static Film of(Problem problem, int count, Seed seed) {
    MarkovSystem system = (MarkovSystem) problem.model();
    UniformRandomProvider random = seed.stream();
    Walkers walker = system.walkers(1);
    system.start(walker, 0, 1, random);
    Propagator propagator = system.natural().over(problem.time() / count, random);
    Increments increments = new Increments(1);
    Film film = new Film(new ArrayList<>(), new ArrayList<>());
    double current = 0;
    for (int frame = 0; frame < count; frame++) {
      propagator.advance(walker, 0, 1, increments);
      current += increments.current()[0];
      film.frames.add(walker.picture(0));
      film.currents.add(current);
    }
    return film;
  }
}
