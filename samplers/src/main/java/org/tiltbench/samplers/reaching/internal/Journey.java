package org.tiltbench.samplers.reaching.internal;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.tiltbench.samplers.Seed;

/**
 * One path after another, each up to the state that decides the event. It counts its work, and
 * belongs to one thread.
 */
final class Journey {
  /** The plain moves that a jump takes as long as. */
  static final double JUMP = 6;

  static final String CUT =
      "some paths were cut off before the event was decided, so the estimate may be too low: use more work, or a time limit";

  private static final long FIRST_SEARCH = 256;

  final Passage.Cursor cursor;
  final UniformRandomProvider random;
  double time;
  double work;
  long cuts;

  private final Passage passage;
  private final Passage.Cursor scout;
  private final ContinuousSampler waits;
  private final double mostJumps;
  private long jumps;
  private long nextSearch;

  /** No path may take more than a small share of the work of the whole run. */
  Journey(Passage passage, Seed seed, double allWork) {
    this.passage = passage;
    cursor = passage.cursor();
    scout = passage.cursor();
    random = seed.stream();
    waits = ZigguratSampler.Exponential.of(random);
    mostJumps = Math.max(1e4, allWork / (100 * JUMP));
  }

  Passage.Fate begin() {
    cursor.start(random);
    return began(0);
  }

  Passage.Fate resume(int[] state, double at) {
    cursor.set(state);
    return began(at);
  }

  private Passage.Fate began(double at) {
    time = at;
    jumps = 0;
    nextSearch = FIRST_SEARCH;
    work += passage.setUp();
    return passage.fate(cursor.state());
  }

  /** Whether the times of jumps matter, and are random. */
  boolean waits() {
    return !passage.discreteClock() && Double.isFinite(passage.time());
  }

  double exponential() {
    return waits.sample();
  }

  /** At the natural rates. */
  Passage.Fate step() {
    if (cursor.escape() == 0) {
      return Passage.Fate.LOST;
    }
    time += waits() ? exponential() / cursor.escape() : 1;
    return time > passage.time() ? Passage.Fate.LOST : jump(cursor.choose(random.nextDouble()));
  }

  Passage.Fate jump(int move) {
    cursor.make(move);
    work += JUMP;
    Passage.Fate fate = passage.fate(cursor.state());
    if (++jumps < nextSearch || fate != Passage.Fate.OPEN) {
      return fate;
    }
    nextSearch = (long) Math.min(4.0 * jumps, mostJumps);
    if (trapped((int) Math.min(100_000, jumps / 32))) {
      return Passage.Fate.LOST;
    }
    cuts += jumps + 1 >= mostJumps ? 1 : 0;
    return jumps + 1 >= mostJumps ? Passage.Fate.LOST : fate;
  }

  /** Whether it is among so few states that lead to no other, and never to the goal. */
  private boolean trapped(int most) {
    List<int[]> found = new ArrayList<>(List.of(cursor.state().clone()));
    Set<IntBuffer> seen = new HashSet<>(List.of(IntBuffer.wrap(found.get(0))));
    for (int next = 0; next < found.size(); next++) {
      scout.set(found.get(next));
      work += passage.setUp();
      for (int move = 0; move < scout.moves(); move++) {
        if (scout.rate(move) > 0) {
          int[] state = new int[cursor.state().length];
          scout.peek(move, state);
          Passage.Fate fate = passage.fate(state);
          if (fate == Passage.Fate.REACHED || found.size() > most) {
            return false;
          }
          if (fate == Passage.Fate.OPEN && seen.add(IntBuffer.wrap(state))) {
            found.add(state);
          }
        }
      }
    }
    return true;
  }
}
