package org.tiltbench.samplers.guided.internal;

import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.Walkers;

/**
 * A system as an algorithm shows it to cloning: the same walkers, under one dynamics that already
 * holds the tilt.
 */
public interface SystemView extends MarkovSystem {
  MarkovSystem system();

  @Override
  default Dynamics tilted(double unused) {
    return natural();
  }

  @Override
  default Walkers walkers(int count) {
    return system().walkers(count);
  }

  @Override
  default boolean startsExactly() {
    return system().startsExactly();
  }

  @Override
  default boolean discreteClock() {
    return system().discreteClock();
  }

  @Override
  default int size() {
    return system().size();
  }
}
