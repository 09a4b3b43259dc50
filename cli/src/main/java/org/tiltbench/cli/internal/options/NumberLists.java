package org.tiltbench.cli.internal.options;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.internal.Bins;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.internal.choices.Typed;

/** Lists and ranges as they are typed. */
public final class NumberLists {
  private NumberLists() {}

  /** Numbers and {@code from:to:step} ranges, separated by commas. */
  public static List<Double> list(String option, String text) {
    List<Double> values = new ArrayList<>();
    for (String item : text.split(",", -1)) {
      String[] parts = item.split(":", -1);
      if (parts.length == 1) {
        values.add(Typed.number(option, item));
      } else if (parts.length == 3) {
        values.addAll(
            steps(
                option,
                decimal(option, parts[0]),
                decimal(option, parts[1]),
                decimal(option, parts[2])));
      } else {
        throw new BadInputException(option + " takes 0.1,0.5 or from:to:step, not '" + item + "'");
      }
      requireFew(option, values.size());
    }
    return values;
  }

  static Question.Span span(String option, String text, Bins bins) {
    String[] ends = text.split(":", -1);
    if (ends.length != 2) {
      throw new BadInputException(option + " takes FROM:TO, not '" + text + "'");
    }
    double from = Typed.number(option, ends[0]);
    double to = Typed.number(option, ends[1]);
    if (bins.lastWithin(to) < bins.firstWithin(from)) {
      throw new BadInputException(
          option
              + " must run upwards over a multiple of "
              + Require.plain(bins.width())
              + ", not "
              + text);
    }
    return bins.between(from, to);
  }

  /** In decimal, so that 0:0.3:0.1 ends at 0.3 and not beside it. */
  private static List<Double> steps(
      String option, BigDecimal from, BigDecimal to, BigDecimal step) {
    BigDecimal distance = to.subtract(from);
    if (step.signum() == 0 || distance.signum() == -step.signum()) {
      throw new BadInputException(
          option + ": a step of " + step + " never leads from " + from + " to " + to);
    }
    double count = distance.divideToIntegralValue(step).doubleValue() + 1;
    requireFew(option, count);
    return IntStream.range(0, (int) count)
        .mapToObj(i -> from.add(step.multiply(BigDecimal.valueOf(i))).doubleValue())
        .toList();
  }

  private static BigDecimal decimal(String option, String text) {
    return BigDecimal.valueOf(Typed.number(option, text));
  }

  private static void requireFew(String option, double count) {
    Require.within("the number of " + option + " values", count, 1, Require.MOST_POINTS);
  }
}
