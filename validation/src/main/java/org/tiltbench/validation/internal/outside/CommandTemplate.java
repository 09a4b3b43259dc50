package org.tiltbench.validation.internal.outside;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tiltbench.samplers.BadInputException;

/**
 * A command with the places {@code {lambda}} and {@code {seed}}. Quotes group its words, and
 * nothing else is special.
 */
public record CommandTemplate(List<String> words) {
  private static final Pattern WORD =
      Pattern.compile("\\s*+((?:[^\\s'\"]++|'[^']*+'|\"[^\"]*+\")++)\\s*+");
  private static final Pattern QUOTED = Pattern.compile("'([^']*+)'|\"([^\"]*+)\"");

  public static CommandTemplate parse(String text) {
    List<String> words = new ArrayList<>();
    Matcher word = WORD.matcher(text);
    for (int next = 0; next < text.length() || words.isEmpty(); next = word.end()) {
      if (!word.region(next, text.length()).lookingAt()) {
        throw new BadInputException(
            "--command "
                + (text.isBlank() ? "is empty" : "has a quotation mark that is not closed"));
      }
      words.add(
          QUOTED
              .matcher(word.group(1))
              .replaceAll(quoted -> quoted.group(1) == null ? "$2" : "$1"));
    }
    return new CommandTemplate(words);
  }

  /** λ is written with no exponent, which every language reads. */
  List<String> filled(double lambda, long seed) {
    String tilt = BigDecimal.valueOf(lambda).stripTrailingZeros().toPlainString();
    return words.stream()
        .map(word -> word.replace("{lambda}", tilt).replace("{seed}", Long.toString(seed)))
        .toList();
  }
}
