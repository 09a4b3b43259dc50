package org.tiltbench.samplers.rules.internal;

import org.tiltbench.language.internal.model.Rules;

/** A model's moves, made quick to work out on a state. It is safe to share between threads. */
interface Moves {
  static Moves of(Rules rules, Dependencies dependencies) {
    return rules
        .lattice()
        .<Moves>map(lattice -> new LatticeMoves(lattice, dependencies))
        .orElseGet(() -> new CompiledMoves(rules, dependencies));
  }

  /** Overwrites the rate of every move, which is zero where its guard is false. */
  void rates(int[] state, double[] rates);

  /** Makes a move, and overwrites the rates that it may have changed. */
  void fire(int move, int[] state, int[] scratch, double[] rates);

  /** Changes the state alone. The scratch array has room for all variables. */
  void make(int move, int[] state, int[] scratch);

  /** In the state before the move. */
  double q(int move, int[] state);

  double dwell(int[] state);

  /** Of the state that this move has just made. */
  default double dwellAfter(int move, int[] state, double before) {
    return dwell(state);
  }
}
