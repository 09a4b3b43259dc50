package org.tiltbench.samplers.internal;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Model;

/** The limits on input, each refused with a message that names the culprit. */
public final class Require {
  /** About an hour of one core. The largest run in the papers takes 1e11 moves. */
  public static final double MOST_MOVES = 1e12;

  /** Leaves room to square exp(λ) times any allowed rate in a double. */
  public static final double LARGEST_TILT = 100;

  public static final int MOST_POINTS = 10_000;
  public static final int MOST_BINS = 100_001;

  /** That a program may read. */
  public static final int MOST_UNIFORMS = 1_000_000;

  private Require() {}

  public static void within(String name, double value, double lowest, double highest) {
    if (!(value >= lowest && value <= highest)) {
      throw new BadInputException(
          name
              + " must be between "
              + plain(lowest)
              + " and "
              + plain(highest)
              + ", not "
              + plain(value));
    }
  }

  public static void probability(String name, double value) {
    if (!(value > 0 && value < 1)) {
      throw new BadInputException(name + " must lie strictly between 0 and 1, not " + plain(value));
    }
  }

  /** For a question about the long-time limit. */
  public static void limit(Model model) {
    if (!model.hasLimit()) {
      throw new BadInputException(
          "this system has no long-time limit that a run can reach: give a time");
    }
  }

  /** The width of a histogram's bins. */
  public static void bin(double width) {
    within("bin", width, 1e-12, 1e12);
  }

  public static void time(String name, double value) {
    within(name, value, 1e-12, 1e12);
  }

  /** An integrator's step, against the longest that the system's rates allow. */
  public static void step(double step, double longest) {
    if (!(step >= 1e-15 && step <= longest)) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "step must be above 1e-15, and at these rates at most %.2g, not %s",
              longest,
              plain(step)));
    }
  }

  /** A sampler's own time scale, which a large λ makes exponentially short. */
  public static void timeScale(String name, double value) {
    within(name, value, 1e-100, 1e12);
  }

  /** For a question that has a time of its own. */
  public static void noDuration(OptionalDouble duration) {
    if (duration.isPresent()) {
      throw new BadInputException("duration is for the long-time limit; this question has a time");
    }
  }

  public static List<Double> tilts(List<Double> lambdas) {
    return points("lambda", lambdas, LARGEST_TILT);
  }

  public static List<Double> points(String name, List<Double> points, double largest) {
    within("the number of " + name + " values", points.size(), 1, MOST_POINTS);
    points.forEach(point -> within(name, point, -largest, largest));
    // Adding zero turns −0 into 0, which would otherwise get a stream of its own.
    return points.stream().map(point -> point + 0.0).toList();
  }

  public static void affordable(double moves, String remedy) {
    if (!(moves <= MOST_MOVES)) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "this needs %.1e moves, past the limit of %.0e: %s",
              moves,
              MOST_MOVES,
              remedy));
    }
  }

  /** A number as a user would type it: 8 for 8.0. */
  public static String plain(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e9
        ? Long.toString((long) value)
        : Double.toString(value).replace(".0E", "E").replace('E', 'e');
  }
}
