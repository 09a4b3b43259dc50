package org.tiltbench.samplers.reaching.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Finds the finest cells that some work can map, by short paths from each cell in turn, the
 * likeliest first.
 */
final class Exploration {
  /** The jumps that show the rates of a cell of many states. */
  private static final int JUMPS = 24;

  private static final int STARTS = 16;
  private static final int MOST_TRIES = 5;

  /** A map is whole enough if what it leaves out is rarer than the goal by this, as a logarithm. */
  static final double MARGIN = 15;

  private static final double MOST_INTS = 5e7;

  private record Waiting(double rarity, Cells.Cell cell) {}

  private Exploration() {}

  static Cells of(Passage passage, int mostCells, Journey journey, double work) {
    int size = journey.cursor.state().length;
    int most = (int) Math.min(mostCells, MOST_INTS / size);
    Cells cells = new Cells(passage, IntStream.range(0, size).toArray(), 1);
    int[] places = passage.telling();
    double width = 1;
    for (int tries = 1;
        !mapped(cells, most, journey, journey.work + work / 2) && tries < MOST_TRIES;
        tries++) {
      // Only the beginning was seen, and each coarser cell takes many visits.
      int wanted =
          (int)
              Math.max(2, Math.min(most / 4.0, work / (8 * JUMPS) / (journey.work / cells.visits)));
      wanted = cells.fine ? wanted : Math.min(wanted, cells.all.size() / 8);
      width *= !cells.fine && places.length == 0 ? 8 : 1;
      int low = 0;
      for (int high = places.length - (cells.fine && places.length < size ? 0 : 1); low < high; ) {
        int middle = (low + high + 1) / 2;
        Cells coarser = new Cells(passage, Arrays.copyOf(places, middle), width);
        if (cells.all.stream().mapToLong(cell -> coarser.key(cell.state)).distinct().count()
            <= wanted) {
          low = middle;
        } else {
          high = middle - 1;
        }
      }
      places = Arrays.copyOf(places, low);
      cells = new Cells(passage, places, width);
    }
    return cells;
  }

  private static boolean mapped(Cells cells, int most, Journey journey, double limit) {
    PriorityQueue<Waiting> queue = new PriorityQueue<>(Comparator.comparingDouble(Waiting::rarity));
    Consumer<Cells.Cell> nearer = cell -> queue.add(new Waiting(cell.rarity, cell));
    for (int i = 0; i < STARTS; i++) {
      if (journey.begin() == Passage.Fate.OPEN) {
        cells.meet(journey.cursor.state()).rarity = 0;
      }
    }
    cells.all.forEach(nearer);
    BitSet done = new BitSet();
    double goal = Double.POSITIVE_INFINITY;
    while (!queue.isEmpty()) {
      Cells.Cell cell = queue.remove().cell();
      if (done.get(cell.number)) {
        continue;
      }
      if (cells.all.size() > most || journey.work > limit) {
        return cell.rarity > goal + MARGIN;
      }
      done.set(cell.number);
      walk(cells, cell, journey, nearer);
      goal =
          cell.toGoal > 0
              ? Math.min(goal, cell.rarity - Math.log(cell.toGoal / (cells.fine ? 1 : JUMPS)))
              : goal;
    }
    // A few visits may miss the way out of a cell, so the rest of the work goes round them again,
    // from other states.
    while (!cells.fine && journey.work < limit && !cells.all.isEmpty()) {
      boolean seen = cells.seesGoal();
      for (int i = cells.all.size() - 1; i >= 0 && journey.work < limit; i--) {
        walk(cells, cells.all.get(i), journey, cell -> {});
        if (!seen) {
          stray(cells, cells.all.get(i), journey);
        }
      }
      if (cells.all.size() > most) {
        return cells.seesGoal();
      }
    }
    return true;
  }

  private static void walk(
      Cells cells, Cells.Cell cell, Journey journey, Consumer<Cells.Cell> nearer) {
    int[] origin = cell.state.clone();
    for (int jump = 0; jump < (cells.fine ? 1 : JUMPS); jump++) {
      // At first a path that leaves the cell starts again, so that every cell gets visits. Then it
      // runs on, and shows other states of the cells nearby.
      if (jump == 0
          || journey.step() != Passage.Fate.OPEN
          || (jump < JUMPS / 4 && cells.find(journey.cursor.state()) != cell.number)) {
        journey.resume(origin, 0);
      }
      cells.visit(journey, nearer);
    }
  }

  /**
   * Takes moves alike, whatever their rates, so that a cell's next visit may begin where only rare
   * ones lead.
   */
  private static void stray(Cells cells, Cells.Cell cell, Journey journey) {
    journey.resume(cell.state, 0);
    for (int jump = 0; jump < JUMPS; jump++) {
      int[] open =
          IntStream.range(0, journey.cursor.moves())
              .filter(move -> journey.cursor.rate(move) > 0)
              .toArray();
      journey.work += journey.cursor.moves();
      if (open.length == 0
          || journey.jump(open[journey.random.nextInt(open.length)]) != Passage.Fate.OPEN) {
        return;
      }
      cells.meet(journey.cursor.state());
    }
  }
}
