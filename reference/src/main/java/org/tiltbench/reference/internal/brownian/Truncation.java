package org.tiltbench.reference.internal.brownian;

import java.util.function.IntFunction;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.NoExactAnswerException;

/** A value at a number of modes that more modes no longer change, with an estimate of its error. */
record Truncation(int modes, Bounded result) {
  private static final int REFINEMENTS = 3;
  private static final double WORST_RELATIVE_ERROR = 1e-7;

  /**
   * Deep wells make the leading eigenvalue ill-conditioned. That shows as a disagreement between
   * truncations too, because each rounds differently.
   *
   * @param value a logarithmic quantity, with the rounding it has when well-conditioned
   * @param unit the size below which the value needs only absolute accuracy
   */
  static Truncation of(Washboard board, double unit, IntFunction<Bounded> value) {
    int modes = board.modes();
    Bounded coarse = value.apply(modes);
    double previous = 0;
    for (int i = 1; ; i++) {
      modes += Math.max(3, modes / 5);
      Bounded fine = value.apply(modes);
      double change = Math.abs(fine.value() - coarse.value());
      // One small change after a large one can be luck, so the large one still counts a little.
      if (change <= fine.error() || i == REFINEMENTS) {
        double error = fine.error() + 30 * change + 3 * previous;
        if (!(error <= WORST_RELATIVE_ERROR * Math.max(unit, Math.abs(fine.value())))) {
          throw new NoExactAnswerException(
              "the ring cannot be solved accurately at so low a temperature or so strong a tilt");
        }
        return new Truncation(modes, new Bounded(fine.value(), error));
      }
      previous = change;
      coarse = fine;
    }
  }
}
