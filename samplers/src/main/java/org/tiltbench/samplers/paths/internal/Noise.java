package org.tiltbench.samplers.paths.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.markov.Propagator;

/** The randomness of each segment of a path, and of a trial path beside it. */
interface Noise {
  /** Gives a trial segment the noise of a segment of the path. */
  void keep(int segment, int original);

  /** Gives a trial segment new noise, correlated with the path's there if that can be done. */
  void renew(int segment, double memory, UniformRandomProvider random);

  /** Makes trial segments part of the path. */
  void accept(int from, int to);

  /** The natural dynamics, set to draw on a trial segment's noise in its next call. */
  Propagator replaying(int segment);

  /** A copy that shares nothing that changes. */
  Noise copy();
}
