package org.tiltbench.cli.internal.options;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tiltbench.reports.internal.gate.Rule;
import org.tiltbench.reports.internal.gate.Rules;
import org.tiltbench.reports.internal.gate.Selector;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.results.internal.text.TextFile;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.validation.internal.choices.Typed;

/** Gathers the gate's rules, which read the same on the command line and in a file. */
final class RuleReader {
  private static final int MOST_RULES = 200;
  private static final int LONGEST_LINE = 1000;
  private static final Pattern LINE =
      Pattern.compile("(?:--)?([^\\s=:]*+)(?::(?=\\s)|\\s*+=)?\\s*+(.*)");
  private static final Pattern QUOTED = Pattern.compile("[\"'“‘](.*)[\"'”’]");

  /** As JMH names them. */
  private static final List<String> PERCENTILES =
      List.of("0.00", "0.50", "0.90", "0.95", "0.99", "0.999", "0.9999", "1.00");

  enum Word {
    THRESHOLD,
    INCLUDE,
    EXCLUDE,
    DIRECTION,
    PERCENTILES,
    ALLOW_MISSING;

    String typed() {
      return Typed.nameOf(this).replace('_', '-');
    }
  }

  private final List<Rule> chosen = new ArrayList<>();
  private double threshold = Rules.USUAL.threshold();
  private boolean allowMissing;

  Rules rules() {
    return new Rules(threshold, allowMissing, List.copyOf(chosen));
  }

  /** Each line is an option with its value, or a comment. */
  void read(TextFile file) {
    long number = 0;
    for (Iterator<String> lines = file.text().lines().iterator(); lines.hasNext(); ) {
      String line = lines.next();
      number++;
      if (line.length() > LONGEST_LINE) {
        throw file.refusal(number, "longer than the limit of " + LONGEST_LINE + " characters");
      }
      Matcher parts =
          LINE.matcher(
              Table.oneLine(line).replace('\u00A0', ' ').replaceFirst("(^| )#.*", "").strip());
      if (parts.matches() && !parts.group().isEmpty()) {
        try {
          String word = parts.group(1).toLowerCase(Locale.ROOT);
          add(
              Typed.choose("rule", word, List.of(Word.values()), Word::typed),
              unquoted(parts.group(2)));
        } catch (BadInputException e) {
          throw file.refusal(number, String.valueOf(e.getMessage()));
        }
      }
    }
  }

  /** A value may have been copied from a shell. */
  private static String unquoted(String text) {
    Matcher quoted = QUOTED.matcher(text.strip());
    return quoted.matches() ? quoted.group(1) : text.strip();
  }

  void add(Word word, String text) {
    int equals = text.lastIndexOf('=');
    String pattern = text.substring(0, Math.max(0, equals));
    String value = text.substring(equals + 1).strip();
    switch (word) {
      case INCLUDE -> chosen.add(new Rule(Rule.Kind.INCLUDE, selector(word, text)));
      case EXCLUDE -> chosen.add(new Rule(Rule.Kind.EXCLUDE, selector(word, text)));
      case THRESHOLD -> {
        double size = Fractions.of("--threshold", value);
        if (equals < 0) {
          threshold = size;
        } else {
          chosen.add(new Rule(Rule.Kind.THRESHOLD, selector(word, pattern), size));
        }
      }
      case DIRECTION -> {
        if (equals < 0 || !value.matches("(?i)lower|higher")) {
          throw new BadInputException(
              "--direction must be PATTERN=lower or PATTERN=higher, not '" + text + "'");
        }
        chosen.add(
            new Rule(Rule.Kind.valueOf(value.toUpperCase(Locale.ROOT)), selector(word, pattern)));
      }
      case PERCENTILES -> {
        for (String one : text.strip().split("[,;\\s]+", -1)) {
          chosen.add(new Rule(Rule.Kind.LOWER, selector(word, ":p" + percentile(one))));
        }
      }
      case ALLOW_MISSING -> {
        if (!text.isEmpty()) {
          throw new BadInputException("--allow-missing takes no value, not '" + text + "'");
        }
        allowMissing = true;
      }
    }
    if (chosen.size() > MOST_RULES) {
      throw new BadInputException("more than the limit of " + MOST_RULES + " rules");
    }
  }

  private static Selector selector(Word word, String text) {
    return Selector.parse(unquoted(text))
        .orElseThrow(
            () ->
                new BadInputException(
                    "--"
                        + word.typed()
                        + " needs a pattern of up to 500 characters, such as Codec.read[size=10]:score, not '"
                        + text
                        + "'"));
  }

  /** 99, 99%, p99 and JMH's own p0.99 are the same. */
  private static String percentile(String typed) {
    String number = typed.replaceAll("^[pP]|%$", "");
    return PERCENTILES.stream()
        .filter(
            name ->
                name.equals(number)
                    || new BigDecimal(name).movePointRight(2).toPlainString().equals(number))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "--percentiles: JMH records 0, 50, 90, 95, 99, 99.9, 99.99 and 100, not '"
                        + typed
                        + "'"));
  }
}
