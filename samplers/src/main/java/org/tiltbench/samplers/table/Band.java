package org.tiltbench.samplers.table;

import java.util.Arrays;

/** An order of the states in which linked ones are close: Cuthill and McKee's search by breadth. */
final class Band {
  private static final double MOST_ENTRIES = 2e7;

  /** Products in an elimination that take as long as one move. */
  static final double PRODUCTS_IN_MOVE = 12;

  /** By state. */
  final int[] place;

  /** The furthest that any transition goes in that order. */
  final int width;

  Band(Links links) {
    place = new int[links.states()];
    // The last state of one search lies at an end, from which the next finds thinner layers.
    search(links, search(links, 0));
    int widest = 0;
    for (int state = 0; state < place.length; state++) {
      for (int link = links.start[state]; link < links.start[state + 1]; link++) {
        widest = Math.max(widest, Math.abs(place[links.to[link]] - place[state]));
      }
    }
    width = widest;
  }

  private int search(Links links, int origin) {
    int[] queue = new int[place.length];
    Arrays.fill(place, -1);
    place[origin] = 0;
    queue[0] = origin;
    for (int next = 0, found = 1; next < found; next++) {
      for (int link = links.start[queue[next]]; link < links.start[queue[next] + 1]; link++) {
        if (place[links.to[link]] < 0) {
          place[links.to[link]] = found;
          queue[found++] = links.to[link];
        }
      }
    }
    return queue[queue.length - 1];
  }

  /** In moves; infinite if it does not fit in memory. */
  double costOfElimination() {
    double entries = place.length * (2.0 * width + 1);
    return entries > MOST_ENTRIES
        ? Double.POSITIVE_INFINITY
        : entries * (1 + width * (0.5 - width / (3.0 * place.length))) / PRODUCTS_IN_MOVE;
  }

  double costOfSolution() {
    return place.length * (2.0 * width + 8) / PRODUCTS_IN_MOVE;
  }
}
