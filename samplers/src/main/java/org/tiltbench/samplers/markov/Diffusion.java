package org.tiltbench.samplers.markov;

/** A system whose paths are smooth functions of normal noise, which path sampling can nudge. */
public interface Diffusion extends MarkovSystem {
  /** The standard normal numbers that one walker uses in an interval. */
  long normals(double interval);

  /** The natural dynamics, with its noise taken from {@code noise} in order. */
  Propagator driven(double interval, Normals noise);
}
