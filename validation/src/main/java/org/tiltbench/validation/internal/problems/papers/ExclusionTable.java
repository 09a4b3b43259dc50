package org.tiltbench.validation.internal.problems.papers;

import java.util.ArrayList;
import java.util.List;
import org.tiltbench.samplers.exclusion.Current;
import org.tiltbench.samplers.exclusion.OpenChain;
import org.tiltbench.samplers.table.TableProcess;
import org.tiltbench.samplers.table.Transition;

/** A short exclusion process as a table, with its states numbered as the reference numbers them. */
final class ExclusionTable {

  private ExclusionTable() {}

  /** Bit i of a state is the site i + 1. */
  static TableProcess of(OpenChain chain, Current current) {
    List<Transition> jumps = new ArrayList<>();
    int last = 1 << (chain.sites() - 1);
    int counted = current == Current.TOTAL ? 1 : 0;
    for (int state = 0; state < 2 * last; state++) {
      boolean leftFull = (state & 1) != 0;
      boolean rightFull = (state & last) != 0;
      jumps.add(
          new Transition(
              state,
              state ^ 1,
              leftFull ? chain.left().out() : chain.left().in(),
              leftFull ? -1 : 1));
      jumps.add(
          new Transition(
              state,
              state ^ last,
              rightFull ? chain.right().out() : chain.right().in(),
              rightFull ? counted : -counted));
      for (int site = 1; site < last; site <<= 1) {
        int pair = state & (3 * site);
        if (pair == site || pair == 2 * site) {
          jumps.add(
              new Transition(
                  state,
                  state ^ (3 * site),
                  pair == site ? chain.hopping().right() : chain.hopping().left(),
                  pair == site ? counted : -counted));
        }
      }
    }
    jumps.removeIf(jump -> jump.rate() == 0);
    return new TableProcess(jumps, new double[2 * last], false, 1);
  }
}
