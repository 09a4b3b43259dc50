package org.tiltbench.validation.internal.judge;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.stat.StatUtils;
import org.tiltbench.results.internal.stored.Quantity;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.internal.outside.Replica;
import org.tiltbench.validation.internal.outside.Submission;
import org.tiltbench.validation.internal.questions.ExactPoint;

/**
 * Finds replicas that are copies of each other. They have too little scatter, so any verdict on
 * them would be false.
 */
final class Copies {
  /** Independent values that are printed with no more digits than this may well agree. */
  private static final double FEW_DIGITS = 1e3;

  /** Probabilities from counts agree by chance at some points, though not in so many replicas. */
  private static final int MANY = 6;

  private static final double CHANCE = 1e-6;

  private Copies() {}

  /**
   * @throws BadInputException if there are copies, other than of the exact value
   */
  static void refuse(Submission submission, List<ExactPoint> exact) {
    Map<Double, List<Replica>> replicas = submission.byPoint();
    boolean counted = submission.quantity() != Quantity.PSI;
    boolean scatterElsewhere = replicas.values().stream().anyMatch(own -> distinct(own) > 1);
    for (ExactPoint point : exact) {
      List<Replica> own = Objects.requireNonNull(replicas.get(point.at()));
      String subject =
          "the "
              + own.size()
              + " replicas at "
              + submission.quantity().atColumn()
              + " = "
              + Require.plain(point.at());
      if (areIdentical(own, point) && (!counted || own.size() >= MANY || !scatterElsewhere)) {
        throw new BadInputException(subject + " are identical; " + submission.ifRepeated());
      }
      if (!counted && areRepeated(own)) {
        throw new BadInputException(
            subject
                + " are identical copies of "
                + distinct(own)
                + " values; "
                + submission.ifRepeated());
      }
    }
  }

  private static long distinct(List<Replica> replicas) {
    return replicas.stream().mapToDouble(Replica::value).distinct().count();
  }

  private static double lastDigit(List<Replica> replicas) {
    return replicas.stream().mapToDouble(Replica::lastDigit).min().orElseThrow();
  }

  private static boolean areIdentical(List<Replica> replicas, ExactPoint exact) {
    double value = replicas.get(0).value();
    double stderr = replicas.get(0).stderr();
    double digit = lastDigit(replicas);
    if (replicas.size() < 2
        || distinct(replicas) > 1
        || !Double.isFinite(value)
        || stderr == 0
        || Math.abs(value - exact.value())
            <= digit / 2 + exact.error() + Target.ROUNDING * Math.abs(value)) {
      return false;
    }
    return Double.isNaN(stderr)
        ? Math.abs(value) >= FEW_DIGITS * digit && value != 0
        : Math.pow(digit / stderr, replicas.size() - 1) < CHANCE;
  }

  /**
   * As when a file is pasted under itself: half are repeats, although the digits leave room for all
   * to differ.
   */
  private static boolean areRepeated(List<Replica> replicas) {
    double[] values = replicas.stream().mapToDouble(Replica::value).toArray();
    double spread = StatUtils.max(values) - StatUtils.min(values);
    return 2 * distinct(replicas) <= values.length
        && spread > Target.ROUNDING * Math.abs(values[0])
        && 100.0 * values.length * lastDigit(replicas) < spread;
  }
}
