package org.tiltbench.samplers.reaching.internal;

/**
 * Paths whose rates are multiplied by a committor after over that before, with their exact
 * likelihood ratios.
 */
final class SteeredJourney {
  /**
   * The least factor on a move that may still lead to the goal, so that a wrong committor hides no
   * path. A map of single states is seldom wrong.
   */
  private static final double LEAST_FACTOR = 0.05;

  private static final double LEAST_FINE_FACTOR = 1e-3;

  private final Committor committor;
  private final Passage passage;
  private final Journey journey;
  private final int[] next;
  private double[] rates = new double[0];

  /** The two parts of the last path's log ratio: from its jumps, and from its waits. */
  double ofJumps;

  double ofWaits;

  SteeredJourney(Committor committor, Journey journey) {
    this.committor = committor;
    this.journey = journey;
    passage = committor.cells.passage;
    next = new int[journey.cursor.state().length];
  }

  /** Whether one more path reaches the goal. It tells of each state on its way. */
  boolean run(Runnable visit) {
    Passage.Cursor cursor = journey.cursor;
    ofJumps = 0;
    ofWaits = 0;
    Passage.Fate fate = journey.begin();
    int stage = committor.stage(0);
    while (fate == Passage.Fate.OPEN) {
      visit.run();
      int earlier = stage;
      if (!journey.waits()) {
        if (++journey.time > passage.time()) {
          return false;
        }
        stage = committor.stage(journey.time);
      }
      double total = steer(earlier, stage);
      if (total == 0) {
        return false;
      }
      if (journey.waits()) {
        double left = Math.max(0, committor.endOf(stage) - journey.time);
        double wait = Math.min(left, journey.exponential() / total);
        ofWaits += (total - cursor.escape()) * wait;
        journey.time += wait;
        if (wait == left) {
          if (--stage < 0) {
            return false;
          }
          continue;
        }
      }
      int move = choose(total * journey.random.nextDouble());
      ofJumps +=
          Math.log(
              cursor.rate(move) / rates[move] * (journey.waits() ? 1 : total / cursor.escape()));
      fate = journey.jump(move);
    }
    return fate == Passage.Fate.REACHED;
  }

  /** Sets the rates, and gives their sum. A step of the discrete clock may end in a later stage. */
  private double steer(int earlier, int stage) {
    Passage.Cursor cursor = journey.cursor;
    rates = rates.length < cursor.moves() ? new double[cursor.moves()] : rates;
    double here = committor.at(cursor.state(), earlier);
    double total = 0;
    for (int move = 0; move < cursor.moves(); move++) {
      rates[move] = 0;
      if (cursor.rate(move) > 0 && here != 0) {
        cursor.peek(move, next);
        journey.work += committor.cells.lookUp;
        Passage.Fate fate = passage.fate(next);
        double there =
            fate == Passage.Fate.OPEN
                ? committor.at(next, stage)
                : fate == Passage.Fate.REACHED ? 1 : 0;
        // What the cells do not know is marked by its sign, and gets the least factor below.
        rates[move] =
            there == 0
                ? 0
                : Double.isNaN(here)
                    ? cursor.rate(move)
                    : Double.isNaN(there) ? -1 : cursor.rate(move) * Math.min(1e100, there / here);
        total += Math.max(0, rates[move]);
      }
    }
    double usual = total > 0 ? Math.min(1, total / cursor.escape()) : 1;
    total = 0;
    for (int move = 0; move < cursor.moves(); move++) {
      if (rates[move] != 0) {
        rates[move] =
            Math.max(
                rates[move],
                cursor.rate(move)
                    * usual
                    * (committor.cells.fine
                        ? LEAST_FINE_FACTOR
                        : rates[move] < 0 ? 0.5 : LEAST_FACTOR));
        total += rates[move];
      }
    }
    return total;
  }

  private int choose(double level) {
    int chosen = -1;
    for (int move = 0; move < journey.cursor.moves() && level >= 0; move++) {
      chosen = rates[move] > 0 ? move : chosen;
      level -= rates[move];
    }
    return chosen;
  }
}
