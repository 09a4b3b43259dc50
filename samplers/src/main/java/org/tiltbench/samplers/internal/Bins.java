package org.tiltbench.samplers.internal;

import java.math.BigDecimal;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Question;

/** The bins of a histogram of Q. Bin k is centred on k times their width. */
public record Bins(double width) {
  /** Far above the rounding of a sum of increments, and far below any real difference. */
  private static final double GRID = 0x1p30;

  public Bins {
    Require.bin(width);
  }

  /** A value on an edge goes to the even bin, so that Q and −Q always get opposite bins. */
  public long indexOf(double q) {
    return (long) Math.rint(Math.rint(q / width * GRID) / GRID);
  }

  /** In decimal, so that the third bin of 0.1 is at 0.3 and not beside it. */
  public double centre(long index) {
    return width == 1
        ? (double) index
        : BigDecimal.valueOf(width).multiply(BigDecimal.valueOf(index)).doubleValue();
  }

  /** The bins whose centres lie between two values. */
  public Question.Span between(double from, double to) {
    return new Question.Span(firstWithin(from), lastWithin(to));
  }

  /** The first bin whose centre is at least this value. */
  public long firstWithin(double from) {
    return (long) Math.ceil(from / width - 1 / GRID);
  }

  /** The last bin whose centre is at most this value. */
  public long lastWithin(double to) {
    return (long) Math.floor(to / width + 1 / GRID);
  }

  /** The bins from that of one value to that of another. */
  public Question.Span holding(double lowest, double highest) {
    if (!((highest - lowest) / width < Require.MOST_BINS - 2)) {
      throw new BadInputException(
          "Q spreads over more than " + Require.MOST_BINS + " bins: give a range, or wider bins");
    }
    return new Question.Span(indexOf(lowest), indexOf(highest));
  }

  /** What Q must exceed to lie above a threshold, and not merely on it with a rounding error. */
  public double edge(double threshold) {
    return threshold + Math.min(width, 1) / GRID;
  }
}
