package org.tiltbench.samplers.reaching.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The chance of the event from each cell, in the chain of cells. It is rough, and only guides: no
 * estimate rests on it. Under a time limit it is given for stages of the time that is left, which
 * shorten towards the end.
 */
final class Committor {
  private static final int STAGES = 44;
  private static final double SHRINKING = 0.9;

  /** Of the shortest stage, so that a goal many jumps away can be seen from it. */
  private static final int FIRST_STEPS = 100;

  private static final double PRODUCTS_IN_MOVE = 4;

  final Cells cells;

  /** The time that is left at the beginning of each stage, rising. */
  private final double[] ends;

  private final double[][] chances;

  /** The cells of one state from which no path can lead to the goal. */
  private final BitSet hopeless = new BitSet();

  private double products;

  Committor(Cells cells, double work) {
    this.cells = cells;
    double time = cells.passage.time();
    boolean discrete = cells.passage.discreteClock();
    ends =
        Double.isInfinite(time)
            ? new double[] {time}
            : DoubleStream.iterate(
                    discrete ? Math.floor(time) : time,
                    left -> discrete ? Math.floor(SHRINKING * left) : SHRINKING * left)
                .limit(discrete ? 6 * STAGES : STAGES)
                .distinct()
                .sorted()
                .toArray();
    chances = new double[ends.length][];
    if (Double.isInfinite(time)) {
      chances[0] = settled(work * PRODUCTS_IN_MOVE);
    } else {
      evolve(discrete, work * PRODUCTS_IN_MOVE);
    }
    if (cells.fine) {
      markHopeless();
    }
  }

  double work() {
    return products / PRODUCTS_IN_MOVE;
  }

  /** Gauss–Seidel sweeps from below, the furthest cells first. */
  private double[] settled(double most) {
    double[] chance = new double[cells.all.size()];
    double change = 1;
    double links = linksOf(cells.all);
    for (int sweep = 0;
        change > 1e-5 && (sweep < 4 || products < most);
        sweep++, products += links) {
      change = 0;
      for (int i = 0; i < chance.length; i++) {
        Cells.Cell cell = cells.all.get(sweep % 2 == 0 ? chance.length - 1 - i : i);
        double gain = cell.toGoal;
        double all = cell.toGoal + cell.toLoss;
        for (int link = 0; link < cell.links; link++) {
          double flow = cell.targets[link] == cell.number ? 0 : cell.flows[link];
          gain += flow * chance[cell.targets[link]];
          all += flow;
        }
        if (gain > 0) {
          change = Math.max(change, 1 - chance[cell.number] * all / gain);
          chance[cell.number] = gain / all;
        }
      }
    }
    return chance;
  }

  /**
   * By Euler's steps while the work lasts. After that the event is taken to keep the rate that it
   * has by then.
   */
  private void evolve(boolean discrete, double most) {
    // Far cells may be the fastest, as large populations are, and are left out where all would cost
    // too much.
    double goal =
        cells.all.stream()
            .filter(cell -> cell.toGoal > 0)
            .mapToDouble(cell -> cell.rarity - Math.log(cell.toGoal / cell.outflow()))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    List<Cells.Cell> near = cells.all;
    for (double furthest :
        new double[] {3 * goal + 2 * Exploration.MARGIN, goal + Exploration.MARGIN}) {
      if (cells.fine
          && linksOf(near) * (fastestOf(near) * ends[ends.length - 1] + STAGES * FIRST_STEPS / 10.0)
              > most) {
        near = near.stream().filter(cell -> cell.rarity <= furthest).toList();
      }
    }
    double fastest = fastestOf(near);
    double links = linksOf(near);
    double[] now = new double[cells.all.size()];
    double[] before = new double[now.length];
    double reached = 0;
    double step = 1;
    for (int stage = 0; stage < ends.length; stage++) {
      double span = ends[stage] - reached;
      double steps =
          discrete
              ? span
              : Math.max(
                  stage == 0 ? FIRST_STEPS : FIRST_STEPS / 10.0, Math.ceil(1.1 * fastest * span));
      for (int i = 0;
          i < steps && span > 0 && products < Math.max(most, 4 * FIRST_STEPS * links);
          i++, products += links) {
        step = span / steps;
        double[] spare = before;
        before = now;
        now = spare;
        advance(near, before, now, step);
        reached = i + 1 == steps ? ends[stage] : reached + step;
      }
      chances[stage] = new double[now.length];
      for (int i = 0; i < now.length; i++) {
        chances[stage][i] =
            Math.min(1, now[i] + Math.max(0, now[i] - before[i]) * (ends[stage] - reached) / step);
      }
    }
  }

  private static double linksOf(List<Cells.Cell> some) {
    return some.stream().mapToDouble(cell -> 2 + cell.links).sum();
  }

  private static double fastestOf(List<Cells.Cell> some) {
    return some.stream()
        .filter(cell -> cell.weight > 0)
        .mapToDouble(cell -> cell.outflow() / cell.weight)
        .max()
        .orElse(1);
  }

  private static void advance(List<Cells.Cell> some, double[] before, double[] after, double step) {
    for (Cells.Cell cell : some) {
      double gain = cell.toGoal;
      double all = cell.toGoal + cell.toLoss;
      for (int link = 0; link < cell.links; link++) {
        gain += cell.flows[link] * before[cell.targets[link]];
        all += cell.flows[link];
      }
      double share = cell.weight > 0 ? step / cell.weight : 0;
      after[cell.number] = Math.max(0, 1 - share * all) * before[cell.number] + share * gain;
    }
  }

  private void markHopeless() {
    List<List<Integer>> sources =
        Stream.<List<Integer>>generate(ArrayList::new).limit(cells.all.size()).toList();
    Deque<Integer> hopeful = new ArrayDeque<>();
    for (Cells.Cell cell : cells.all) {
      IntStream.range(0, cell.links)
          .forEach(link -> sources.get(cell.targets[link]).add(cell.number));
      if (cell.toGoal > 0 || cell.weight == 0) {
        hopeful.add(cell.number);
      } else {
        hopeless.set(cell.number);
      }
    }
    while (!hopeful.isEmpty()) {
      for (int source : sources.get(hopeful.remove())) {
        if (hopeless.get(source)) {
          hopeless.clear(source);
          hopeful.add(source);
        }
      }
    }
  }

  /** The stage that holds this time. */
  int stage(double time) {
    int place = Arrays.binarySearch(ends, cells.passage.time() - time);
    return Math.min(ends.length - 1, place < 0 ? -place - 1 : place);
  }

  /** The time at which a stage is over. */
  double endOf(int stage) {
    return cells.passage.time() - (stage == 0 ? 0 : ends[stage - 1]);
  }

  /** Zero only if the event is impossible from there, and NaN if the cells do not say. */
  double at(int[] state, int stage) {
    int cell = cells.find(state);
    if (cell < 0 || cell >= chances[stage].length) {
      return Double.NaN;
    }
    return hopeless.get(cell)
        ? 0
        : chances[stage][cell] > 1e-300 ? chances[stage][cell] : Double.NaN;
  }
}
