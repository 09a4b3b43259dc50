package org.tiltbench.samplers.guided;

import org.tiltbench.samplers.markov.Walkers;

/** A population at one time. */
record Snapshot(Walkers walkers, int count) {}
