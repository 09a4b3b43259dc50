package org.tiltbench.validation.internal.corpus;

import java.util.List;

/**
 * The kinds of model that are set aside for measuring. A threshold that is chosen on these makes
 * their figures worthless.
 */
final class ReservedKinds {
  static final List<Kind> ALL =
      List.of(
          new Kind("bistable-reaction", false, ReservedKinds::bistableReaction),
          new Kind("east-glass", false, ReservedKinds::eastGlass),
          new Kind("repair-shop", false, ReservedKinds::repairShop),
          new Kind("traps", false, ReservedKinds::traps),
          new Kind("two-cliques", true, ReservedKinds::twoCliques),
          new Kind("ion-channel", false, ReservedKinds::ionChannel),
          new Kind("shared-buffer", false, ReservedKinds::sharedBuffer),
          new Kind("moran", true, ReservedKinds::moran),
          new Kind("ratchet", false, ReservedKinds::ratchet),
          new Kind("predator-prey", false, ReservedKinds::predatorPrey));

  private ReservedKinds() {}

  /**
   * Schlögl's reaction, with fixed points at 0.2, near 0.8 and at 1.6. Q counts its linear decay.
   */
  private static void bistableReaction(Sketch s) {
    double volume = s.scale(8, 50);
    double barrier = s.scale(0.65, 1);
    for (int n = 0; n < 3 * volume; n++) {
      double x = n / volume;
      double y = (n + 1) / volume;
      s.jump(n, n + 1, volume * (0.32 * barrier + (1.8 + barrier) * x * x), 0);
      s.jump(n + 1, n, volume * y * y * y, 0);
      s.jump(n + 1, n, volume * (0.32 + 1.8 * barrier) * y, 1);
    }
  }

  /** A spin may flip only if the one before it is up. Q counts the flips. */
  private static void eastGlass(Sketch s) {
    int spins = s.whole(4, 9);
    double up = s.scale(0.1, 0.5);
    for (int state = 0; state < 1 << spins; state++) {
      for (int i = 0; i < spins; i++) {
        boolean free = i == 0 || (state >> (i - 1) & 1) == 1;
        s.jump(state, state ^ (1 << i), !free ? 0 : (state >> i & 1) == 1 ? 1 - up : up, 1);
      }
    }
  }

  /** Machines fail seldom and are mended one at a time. Q is the time for which half are down. */
  private static void repairShop(Sketch s) {
    int machines = s.whole(3, 12);
    double failure = s.scale(0.05, 0.6) / machines;
    for (int down = 0; down <= machines; down++) {
      s.jump(down, down + 1, failure * (machines - down), 0);
      s.jump(down, down - 1, down > 0 ? 1 : 0, 0);
      s.dwell(down, 2 * down >= machines ? 1 : 0);
    }
  }

  /** Bouchaud's traps on a ring, with escape rates over three decades. Q counts the hops. */
  private static void traps(Sketch s) {
    int sites = s.whole(5, 40);
    for (int i = 0; i < sites; i++) {
      double escape = s.scale(1e-3, 1);
      s.jump(i, (i + 1) % sites, escape, 1);
      s.jump(i, (i + sites - 1) % sites, escape, 1);
    }
  }

  /**
   * Two groups of states that hardly exchange. Q gains 0 to 2 in each step of one, and 1 to 3 in
   * the other.
   */
  private static void twoCliques(Sketch s) {
    int size = s.whole(2, 8);
    for (int i = 0; i < 2 * size; i++) {
      for (int j = 0; j < size; j++) {
        s.jump(i, i / size * size + j, s.scale(0.2, 0.9) / size, 0);
      }
      s.dwell(i, i / size + s.whole(0, 2));
    }
    s.jump(0, size, s.scale(1e-6, 0.05), 0);
    s.jump(size, 0, s.scale(1e-4, 0.05), 0);
  }

  /** Four fast gates and a slow inactivation. Q is the time for which the channel is open. */
  private static void ionChannel(Sketch s) {
    double opening = s.scale(0.5, 10);
    double closing = s.scale(0.5, 10);
    for (int open = 0; open < 4; open++) {
      s.jump(open, open + 1, (4 - open) * opening, 0);
      s.jump(open + 1, open, (open + 1) * closing, 0);
    }
    s.jump(4, 5, s.scale(1e-3, 1), 0);
    s.jump(5, 4, s.scale(1e-3, 0.1), 0);
    s.dwell(4, 1);
  }

  /** Two classes of packets share a buffer, and the first is served first. Q counts the drops. */
  private static void sharedBuffer(Sketch s) {
    int room = s.whole(5, 25);
    double urgent = s.scale(0.2, 0.45);
    double plain = s.scale(0.25, 0.5);
    for (int a = 0; a <= room; a++) {
      for (int b = 0; a + b <= room; b++) {
        int state = 100 * a + b;
        boolean full = a + b == room;
        s.jump(state, full ? state : state + 100, urgent, full ? 1 : 0);
        s.jump(state, full ? state : state + 1, plain, full ? 1 : 0);
        s.jump(state, a > 0 ? state - 100 : state - 1, state > 0 ? 1 : 0, 0);
      }
    }
  }

  /**
   * Moran's drift of an allele, with selection and mutation. Q counts the steps that add a carrier.
   */
  private static void moran(Sketch s) {
    int size = s.whole(10, 60);
    double fitness = s.scale(0.7, 1.3);
    double mutation = s.scale(1e-3, 0.05);
    for (int n = 0; n <= size; n++) {
      double parent = fitness * n / (fitness * n + size - n);
      double child = parent * (1 - mutation) + (1 - parent) * mutation;
      s.jump(n, n + 1, child * (size - n) / size, 1);
      s.jump(n, n - 1, (1 - child) * n / size, 0);
    }
  }

  /** A sawtooth that is switched on and off. Q is the displacement in sites. */
  private static void ratchet(Sketch s) {
    int sites = s.whole(4, 16);
    double height = s.scale(2, 10);
    double switching = s.scale(0.01, 1);
    for (int i = 0; i < sites; i++) {
      int next = (i + 1) % sites;
      double rise = i == 0 ? height : -height / (sites - 1);
      s.jump(i, next, Math.exp(-rise / 2), 1);
      s.jump(next, i, Math.exp(rise / 2), -1);
      s.jump(100 + i, 100 + next, 1, 1);
      s.jump(100 + next, 100 + i, 1, -1);
      s.jump(i, 100 + i, switching, 0);
      s.jump(100 + i, i, switching, 0);
    }
  }

  /** Both species die out and immigrate again. Q counts the prey that are eaten. */
  private static void predatorPrey(Sketch s) {
    int room = s.whole(8, 24);
    double hunting = s.scale(2, 5) / room;
    double immigration = s.scale(0.01, 0.5);
    for (int prey = 0; prey <= room; prey++) {
      for (int hunters = 0; hunters <= room; hunters++) {
        int state = 100 * prey + hunters;
        s.jump(state, state + 100, (prey + immigration) * (room - prey) / room, 0);
        s.jump(state, state - (hunters < room ? 99 : 100), hunting * prey * hunters, 1);
        s.jump(state, state + 1, hunters < room ? immigration : 0, 0);
        s.jump(state, state - 1, hunters, 0);
      }
    }
  }
}
