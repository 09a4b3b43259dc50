package org.tiltbench.samplers.reaching.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A chain between cells of states, with the rates that were met in each: a Markov state model. A
 * cell holds the states that agree in their progress and in some of their variables. With all of
 * those it is one state.
 */
final class Cells {
  /** One cell, and the sums over the visits to it. */
  static final class Cell {
    final int number;

    /** The last of its states that was met. */
    final int[] state;

    /** Minus ln of the chance of the likeliest path that was seen to lead here. */
    double rarity = Double.POSITIVE_INFINITY;

    double weight;
    double toGoal;
    double toLoss;
    int links;
    int[] targets = new int[4];
    double[] flows = new double[4];

    Cell(int number, int[] state) {
      this.number = number;
      this.state = state;
    }

    double outflow() {
      return toGoal + toLoss + StatUtils.sum(flows);
    }

    private void add(int target, double flow) {
      int link = 0;
      while (link < links && targets[link] != target) {
        link++;
      }
      if (link == targets.length) {
        targets = Arrays.copyOf(targets, 2 * link);
        flows = Arrays.copyOf(flows, 2 * link);
      }
      links = Math.max(links, link + 1);
      targets[link] = target;
      flows[link] += flow;
    }
  }

  final Passage passage;
  final List<Cell> all = new ArrayList<>();

  /** Whether each cell is one state. */
  final boolean fine;

  /** The plain moves that it takes to look a neighbouring state up. */
  final double lookUp;

  long visits;

  private final int[] places;
  private final double width;
  private final Map<Long, Cell> byKey = new HashMap<>();
  private final int[] next;

  /** Progress counts in steps of this width. */
  Cells(Passage passage, int[] places, double width) {
    this.passage = passage;
    this.places = places;
    this.width = width;
    next = new int[passage.cursor().state().length];
    fine = places.length == next.length;
    lookUp = 10 + places.length / 3.0 + next.length / 16.0;
  }

  /** Two of a million cells share a key with a chance of 3e-8. */
  long key(int[] state) {
    long key =
        fine ? 0 : Double.doubleToLongBits(Math.floor(passage.progress(state) / width) + 0.0);
    for (int place : places) {
      key = (key ^ (key >>> 29)) * 0xbf58476d1ce4e5b9L + state[place];
      key = (key ^ (key >>> 32)) * 0x94d049bb133111ebL;
    }
    return key;
  }

  /** Its number, or −1 if none of its states was met. */
  int find(int[] state) {
    Cell cell = byKey.get(key(state));
    return cell == null ? -1 : cell.number;
  }

  boolean seesGoal() {
    return all.stream().anyMatch(cell -> cell.toGoal > 0);
  }

  /** The cell of a state that a path is in. */
  Cell meet(int[] state) {
    Cell cell = holding(state);
    System.arraycopy(state, 0, cell.state, 0, state.length);
    return cell;
  }

  private Cell holding(int[] state) {
    return byKey.computeIfAbsent(
        key(state),
        unused -> {
          all.add(new Cell(all.size(), state.clone()));
          return all.get(all.size() - 1);
        });
  }

  /**
   * Adds every rate of a journey's state to its cell, for the time that it is expected to stay. It
   * tells of each cell to which that shows a likelier path.
   */
  void visit(Journey journey, Consumer<Cell> nearer) {
    Passage.Cursor cursor = journey.cursor;
    Cell cell = meet(cursor.state());
    visits++;
    cell.weight += passage.discreteClock() || cursor.escape() == 0 ? 1 : 1 / cursor.escape();
    cell.toLoss += cursor.escape() == 0 ? 1 : 0;
    for (int move = 0; move < cursor.moves(); move++) {
      double chance = cursor.rate(move) / cursor.escape();
      if (chance > 0) {
        cursor.peek(move, next);
        journey.work += 2 * lookUp;
        Passage.Fate fate = passage.fate(next);
        cell.toGoal += fate == Passage.Fate.REACHED ? chance : 0;
        cell.toLoss += fate == Passage.Fate.LOST ? chance : 0;
        if (fate == Passage.Fate.OPEN) {
          Cell other = holding(next);
          cell.add(other.number, chance);
          if (cell.rarity - Math.log(chance) < other.rarity) {
            other.rarity = cell.rarity - Math.log(chance);
            nearer.accept(other);
          }
        }
      }
    }
  }
}
