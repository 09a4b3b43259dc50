package org.tiltbench.samplers.guided.internal;

import java.util.stream.IntStream;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.Walkers;

/** A population at one time. */
public record Snapshot(Walkers walkers, int count) {
  static Snapshot copyOf(MarkovSystem system, Walkers walkers, int count) {
    Walkers copy = system.walkers(count);
    copy.copy(walkers, IntStream.range(0, count).toArray(), 0, count);
    return new Snapshot(copy, count);
  }
}
