package org.tiltbench.reference.internal.core;

import org.tiltbench.reference.internal.numerics.Logs;

/** The questions that every solution accepts. */
public final class Require {
  public static final int LAMBDA = 100;
  public static final int SPAN = 100_001;

  private Require() {}

  public static void lambda(double lambda) {
    if (!(Math.abs(lambda) <= LAMBDA)) {
      throw new NoExactAnswerException(
          "lambda must be between -" + LAMBDA + " and " + LAMBDA + ", not " + lambda);
    }
  }

  public static void duration(String name, double duration) {
    if (!(duration >= 1e-12 && duration <= 1e12)) {
      throw new NoExactAnswerException(name + " must be between 1e-12 and 1e12, not " + duration);
    }
  }

  public static void between(String name, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new NoExactAnswerException(
          name
              + " must be between "
              + plain(least)
              + " and "
              + plain(most)
              + ", not "
              + plain(value));
    }
  }

  public static void openProbability(String name, double p) {
    if (!(p > 0 && p < 1)) {
      throw new NoExactAnswerException(name + " must be strictly between 0 and 1, not " + p);
    }
  }

  /** The value as an int, if it is a whole number within the limits. */
  public static int whole(String name, double value, int least, int most) {
    if (!(value >= least && value <= most && value == Math.rint(value))) {
      throw new NoExactAnswerException(
          name
              + " must be a whole number between "
              + least
              + " and "
              + most
              + ", not "
              + plain(value));
    }
    return (int) value;
  }

  private static String plain(double number) {
    return Double.toString(number).replaceFirst("\\.0(E|$)", "$1").replace('E', 'e');
  }

  public static void floor(double logFloor) {
    if (!(logFloor <= 0 && logFloor > Logs.ZERO)) {
      throw new NoExactAnswerException(
          "the least ln P must be finite and at most 0, not " + logFloor);
    }
  }

  public static void span(Support span) {
    String range = "the range " + span.from() + ":" + span.to();
    if (span.from() > span.to()) {
      throw new NoExactAnswerException(range + " is empty");
    }
    if (Long.compareUnsigned(span.to() - span.from(), SPAN) >= 0) {
      throw new NoExactAnswerException(range + " holds more than " + SPAN + " values");
    }
  }

  public static void threshold(double threshold) {
    if (Double.isNaN(threshold)) {
      throw new NoExactAnswerException("a tail threshold must be a number, not NaN");
    }
  }
}
