package org.tiltbench.samplers.paths.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.markov.Diffusion;
import org.tiltbench.samplers.markov.Increments;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.Propagator;
import org.tiltbench.samplers.markov.Walkers;

/**
 * A path with the noise that made it, a spare start, and room for a trial path.
 *
 * <p>The spare follows the natural dynamics, and is exchanged with the path's start when a move is
 * accepted. Their joint law is then the tilted one times the stationary one, known or not.
 */
public final class Trajectory {
  /** The wanders of the spare that a relaxation time must hold to count as slow. */
  private static final double SLOW = 10;

  private final MarkovSystem system;
  private final double interval;
  private final int segments;
  private final Noise noise;
  private final UniformRandomProvider random;

  /** The states between the segments, and after them the spare. */
  private final Walkers states;

  private final Walkers trial;
  private final int spare;
  private final Propagator wander;
  private final boolean wanders;

  /** At index i, the Q of the segment that leads to state i. */
  private final double[] currents;

  private final Increments trialIncrements;
  private final int[] sources;
  private double current;
  private long moves;

  /** The segments in which the trial may differ, and its Q. */
  private int first;

  private int end;
  private double trialCurrent;

  private Trajectory(
      MarkovSystem system,
      double interval,
      int segments,
      Noise noise,
      UniformRandomProvider random) {
    this.system = system;
    this.interval = interval;
    this.segments = segments;
    this.noise = noise;
    this.random = random;
    spare = segments + 1;
    states = system.walkers(spare + 1);
    trial = system.walkers(spare + 1);
    currents = new double[spare + 1];
    trialIncrements = new Increments(spare + 1);
    sources = new int[spare + 1];
    double time = Math.min(system.relaxationTime(), interval * segments) / 2;
    wander = system.coupled().over(Clocks.nearest(system, time), random);
    // The slow modes of many sites give the chain a long, faint memory that its error bar misses. A
    // fresh start has none.
    boolean afresh =
        system.size() > 1
            && system.startsExactly()
            && system.relaxationTime() > SLOW * time
            && system.startCost() < system.coupled().moveRate() * time;
    wanders = system.stationary() && !afresh;
  }

  /** A natural path. */
  public static Trajectory draw(
      MarkovSystem system, double interval, int segments, UniformRandomProvider random) {
    Noise noise =
        system instanceof Diffusion diffusion
            ? new NormalNoise(diffusion, interval, segments)
            : new SeededNoise(system.coupled(), interval, segments);
    Trajectory path = new Trajectory(system, interval, segments, noise, random);
    path.moves += system.start(path.states, 0, 1, random);
    path.moves += system.start(path.states, path.spare, path.spare + 1, random);
    Move whole = Move.shot(Move.Kind.FORWARD_SHOT, segments, 0, segments, 0);
    path.propose(whole);
    path.accept(whole);
    return path;
  }

  Trajectory copy(UniformRandomProvider stream) {
    Trajectory copy = new Trajectory(system, interval, segments, noise.copy(), stream);
    copy.copy(states, 0, copy.states, 0, spare + 1);
    System.arraycopy(currents, 0, copy.currents, 0, currents.length);
    copy.current = current;
    return copy;
  }

  int segments() {
    return segments;
  }

  public double current() {
    return current;
  }

  /** The state after this many segments; one more than there are gives the spare. */
  public double[] picture(int point) {
    return states.picture(point);
  }

  /** Elementary moves so far, with one for each segment handled. */
  long moves() {
    return moves;
  }

  /** Builds the trial path, and gives its Q. It is replayed only where it differs from the path. */
  double propose(Move move) {
    boolean anchored = move.origin() == 0 && move.offset() == 0;
    first = anchored ? move.from() : 0;
    if (move.origin() == Move.SPARE) {
      moves +=
          wanders
              ? wander.advance(states, spare, spare + 1, trialIncrements)
              : system.start(states, spare, spare + 1, random);
    }
    copy(states, move.origin() == Move.SPARE ? spare : first + move.origin(), trial, first, 1);
    end = first;
    while (end < segments) {
      int old = end + move.offset();
      if (move.renews(end)) {
        noise.renew(end, move.memory(), random);
        replay();
      } else if (!trial.same(end, states, old)) {
        noise.keep(end, old);
        replay();
      } else if (move.offset() == 0 && end >= move.to()) {
        break;
      } else {
        follow(old, (end < move.from() ? move.from() : segments) - end);
      }
    }
    trialCurrent = current;
    for (int i = first + 1; i <= end; i++) {
      trialCurrent += trialIncrements.current()[i] - currents[i];
    }
    moves += end - first;
    return trialCurrent;
  }

  /** Makes the trial of this move the path. */
  void accept(Move move) {
    if (move.origin() == Move.SPARE) {
      copy(states, 0, states, spare, 1);
    }
    copy(trial, first, states, first, end - first + 1);
    System.arraycopy(trialIncrements.current(), first + 1, currents, first + 1, end - first);
    noise.accept(first, end);
    current = trialCurrent;
  }

  private void replay() {
    copy(trial, end, trial, end + 1, 1);
    moves += noise.replaying(end).advance(trial, end + 1, end + 2, trialIncrements);
    end++;
  }

  /** The trial has met the path, and shares its noise, so it goes the same way. */
  private void follow(int old, int count) {
    copy(states, old + 1, trial, end + 1, count);
    System.arraycopy(currents, old + 1, trialIncrements.current(), end + 1, count);
    for (int i = 0; i < count; i++) {
      noise.keep(end++, old + i);
    }
  }

  private void copy(Walkers source, int from, Walkers target, int to, int count) {
    for (int i = 0; i < count; i++) {
      sources[to + i] = from + i;
    }
    target.copy(source, sources, to, to + count);
  }
}
