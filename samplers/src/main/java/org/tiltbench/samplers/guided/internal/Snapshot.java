package org.tiltbench.samplers.guided.internal;

import org.tiltbench.samplers.markov.Walkers;

/** A population at one time. */
public record Snapshot(Walkers walkers, int count) {}
