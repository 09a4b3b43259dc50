package org.tiltbench.reference.internal.programs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tiltbench.reference.internal.finite.Bins;
import org.tiltbench.reference.internal.finite.Law;
import org.tiltbench.reference.internal.finite.MasterEquation;
import org.tiltbench.reference.internal.finite.Move;
import org.tiltbench.reference.internal.numerics.Logs;

/**
 * An open Ising chain at unit temperature, whose field rises from 0 in equal steps with a heat-bath
 * sweep after each. Bit i of a state is set if spin i is up.
 */
public record FieldRamp(int spins, double coupling, double field) {
  /** The work is counted in units of 2·field/steps, of which a step adds the whole number −M/2. */
  public Law work(int steps, Bins bins) {
    int states = 1 << spins;
    MasterEquation.checkCost(
        states, 2.0 * states * spins * steps, spins * steps + 1.0, "try fewer spins or steps");
    List<Move> raise =
        IntStream.range(0, states)
            .mapToObj(s -> new Move(s, s, 0, spins / 2 - Integer.bitCount(s)))
            .toList();
    MasterEquation equation =
        new MasterEquation(IntStream.range(0, states).mapToDouble(this::logEquilibrium).toArray());
    equation.step(states, raise);
    // The sweep after the last rise does no work, so it is left out.
    for (int n = 1; n < steps; n++) {
      for (int site = 0; site < spins; site++) {
        equation.step(states, heatBath(site, field * n / steps));
      }
      equation.step(states, raise);
    }
    return equation.marginal().scaled(2 * field / steps, bins);
  }

  /** Without a field the first spin and the bonds of an open chain are independent. */
  private double logEquilibrium(int state) {
    double log = -Logs.LN2;
    for (int i = 1; i < spins; i++) {
      log += logAligned(coupling * spin(state, i - 1) * spin(state, i));
    }
    return log;
  }

  private List<Move> heatBath(int site, double h) {
    List<Move> moves = new ArrayList<>();
    for (int state = 0; state < 1 << spins; state++) {
      double local = h + coupling * (spin(state, site - 1) + spin(state, site + 1));
      moves.add(new Move(state, state | (1 << site), logAligned(local), 0));
      moves.add(new Move(state, state & ~(1 << site), logAligned(-local), 0));
    }
    return moves;
  }

  /** ln(eˣ / 2 cosh x). */
  private static double logAligned(double x) {
    return -Logs.add(0, -2 * x);
  }

  /** 0 past either end. */
  private int spin(int state, int site) {
    return site < 0 || site >= spins ? 0 : 2 * ((state >> site) & 1) - 1;
  }
}
