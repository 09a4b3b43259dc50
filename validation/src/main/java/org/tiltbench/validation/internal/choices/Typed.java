package org.tiltbench.validation.internal.choices;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.tiltbench.samplers.BadInputException;

/** Reads the numbers and names that people type. */
public final class Typed {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?([0-9]{1,50}(\\.[0-9]{0,50})?|\\.[0-9]{1,50})([eE][-+]?[0-9]{1,3})?");

  private Typed() {}

  /** A finite decimal. Java's own parser would also take NaN, 1d and hexadecimal. */
  public static double number(String name, String text) {
    double value = DECIMAL.matcher(text.strip()).matches() ? Double.parseDouble(text) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw new BadInputException(
          name + " must be a finite number such as 0.5, not '" + text + "'");
    }
    return value;
  }

  /** A whole number, which may be written as 1e6. */
  public static long whole(String name, String text) {
    double value = number(name, text);
    if (value != Math.rint(value) || Math.abs(value) > 1e15) {
      throw new BadInputException(name + " must be a whole number up to 1e15, not '" + text + "'");
    }
    return (long) value;
  }

  /** The option with this name, or a refusal that offers the nearest. */
  public static <T> T choose(
      String what, String name, List<T> options, Function<T, String> nameOf) {
    for (T option : options) {
      if (nameOf.apply(option).equals(name)) {
        return option;
      }
    }
    List<String> names = options.stream().map(nameOf).toList();
    if (names.isEmpty()) {
      throw new BadInputException("unknown " + what + " '" + name + "'; there are none");
    }
    String typed = name.toLowerCase(Locale.ROOT);
    String nearest =
        Collections.min(
            names,
            Comparator.comparing(n -> LevenshteinDistance.getDefaultInstance().apply(n, typed)));
    throw new BadInputException(
        "unknown "
            + what
            + " '"
            + name
            + "'; did you mean '"
            + nearest
            + "'? ("
            + String.join(", ", names)
            + ")");
  }

  /** The constant whose name, in lower case, is the text. */
  public static <E extends Enum<E>> E constant(String what, String text, Class<E> type) {
    return choose(what, text, List.of(type.getEnumConstants()), Typed::nameOf);
  }

  public static String nameOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
