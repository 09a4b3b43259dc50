package org.tiltbench.samplers.markov.internal;

import org.tiltbench.samplers.markov.Dynamics;

/** A dynamics that costs more than its rate of moves shows. */
public interface Overheads {
  /** Its own moves that it takes to begin an interval. */
  double restart();

  /** The plain moves that one of its own takes as long as. */
  double price();

  static double restartOf(Dynamics dynamics) {
    return dynamics instanceof Overheads costly ? costly.restart() : 0;
  }

  static double priceOf(Dynamics dynamics) {
    return dynamics instanceof Overheads costly ? costly.price() : 1;
  }
}
