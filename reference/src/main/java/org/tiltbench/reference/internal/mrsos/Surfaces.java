package org.tiltbench.reference.internal.mrsos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Every surface up to a number of spins, numbered in order of that number, and their moves. */
final class Surfaces {
  static final int REFUSED = -1;

  private final List<Surface> surfaces = new ArrayList<>();
  private final int[] ends;
  private final int[][] grown;
  private final int[][] shrunk;

  Surfaces(int width, int mostSpins) {
    Map<Surface, Integer> numbers = new HashMap<>(Map.of(Surface.empty(width), 0));
    surfaces.add(Surface.empty(width));
    ends = new int[mostSpins + 1];
    int count = (int) Arrays.stream(Surface.census(width, mostSpins)).sum();
    grown = refusals(count, width);
    shrunk = refusals(count, width);
    for (int i = 0; i < surfaces.size(); i++) {
      Surface surface = surfaces.get(i);
      int spins = surface.spins();
      ends[spins] = i + 1;
      for (int column = 0; column < width && spins < mostSpins; column++) {
        if (surface.allows(column, 1)) {
          Surface next = surface.changed(column, 1);
          int number = numbers.computeIfAbsent(next, unused -> surfaces.size());
          if (number == surfaces.size()) {
            surfaces.add(next);
          }
          grown[i][column] = number;
          shrunk[number][column] = i;
        }
      }
    }
  }

  private static int[][] refusals(int count, int width) {
    int[][] moves = new int[count][width];
    Arrays.stream(moves).forEach(row -> Arrays.fill(row, REFUSED));
    return moves;
  }

  Surface get(int number) {
    return surfaces.get(number);
  }

  /** The number of surfaces with fewer spins, which is also the first with this many. */
  int below(int spins) {
    return spins == 0 ? 0 : ends[spins - 1];
  }

  int grown(int number, int column) {
    return grown[number][column];
  }

  int shrunk(int number, int column) {
    return shrunk[number][column];
  }
}
