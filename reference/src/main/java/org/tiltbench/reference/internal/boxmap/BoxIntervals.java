package org.tiltbench.reference.internal.boxmap;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tiltbench.reference.internal.finite.MasterEquation;
import org.tiltbench.reference.internal.finite.Move;
import org.tiltbench.reference.internal.numerics.Logs;

/**
 * The box map (Tapias, Sanders and Altmann, eq. A1) as a Markov chain on intervals. A point uniform
 * on part of a half cell is uniform on its image, which the half cells cut into new parts. The
 * state is the part within its cell, and Q is the cell. Every end lies on the orbit of 0 or ½, so
 * the number of states grows only in proportion to the time.
 */
final class BoxIntervals {
  /** A slope of 2 or more has at most this many bits after the point. */
  private static final int BITS_PER_STEP = 51;

  record Interval(BigInteger from, BigInteger to) {
    BigInteger length() {
      return to.subtract(from);
    }
  }

  /** Wide enough that no end is ever rounded, however much the map stretches it. */
  final FixedPoint numbers;

  final List<Interval> states = new ArrayList<>();
  final MasterEquation equation = new MasterEquation(-Logs.LN2, -Logs.LN2);

  private final BigInteger scaledSlope;
  private final Map<Interval, Integer> indices = new HashMap<>();
  private final List<Move> moves = new ArrayList<>();

  BoxIntervals(double slope, int time) {
    numbers = new FixedPoint(Math.max(FixedPoint.BITS_OF_A_DOUBLE, BITS_PER_STEP * time + 1));
    scaledSlope = new FixedPoint(BITS_PER_STEP).of(slope);
    indexOf(new Interval(BigInteger.ZERO, numbers.half()));
    indexOf(new Interval(numbers.half(), numbers.whole(1)));
    int mapped = 0;
    for (int n = 0; n < time; n++) {
      for (int known = states.size(); mapped < known; mapped++) {
        cutImage(mapped);
      }
      equation.step(states.size(), moves);
    }
  }

  private void cutImage(int state) {
    Interval part = states.get(state);
    // Each branch stretches away from its fixed point, 0 or 1.
    BigInteger fixed = numbers.whole(part.from().compareTo(numbers.half()) < 0 ? 0 : 1);
    Interval image = new Interval(stretch(part.from(), fixed), stretch(part.to(), fixed));
    for (BigInteger from = image.from(); from.compareTo(image.to()) < 0; ) {
      int cell = numbers.floor(from);
      BigInteger origin = numbers.whole(cell);
      BigInteger middle = origin.add(numbers.half());
      BigInteger to = image.to().min(from.compareTo(middle) < 0 ? middle : numbers.whole(cell + 1));
      Interval piece = new Interval(from.subtract(origin), to.subtract(origin));
      double logShare = FixedPoint.logRatio(piece.length(), image.length());
      moves.add(new Move(state, indexOf(piece), logShare, cell));
      from = to;
    }
  }

  private BigInteger stretch(BigInteger x, BigInteger fixed) {
    return x.subtract(fixed).multiply(scaledSlope).shiftRight(BITS_PER_STEP).add(fixed);
  }

  private int indexOf(Interval part) {
    if (indices.putIfAbsent(part, states.size()) == null) {
      states.add(part);
    }
    return indices.getOrDefault(part, 0);
  }
}
