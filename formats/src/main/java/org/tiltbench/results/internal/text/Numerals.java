package org.tiltbench.results.internal.text;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a table's numbers, with a decimal point or comma, or as fractions or percentages. Only a
 * cell such as 1,234 can be read in two ways; the other cells settle that, or else the separator
 * does.
 */
public final class Numerals {
  private static final Pattern NUMBER =
      Pattern.compile(
          "([-+]?)([0-9][0-9.,' \\u202F]{0,400}|[.,][0-9]{1,400})(?:[eEdD]([-+]?[0-9]{1,4}))?");
  private static final Pattern AMBIGUOUS = Pattern.compile("[1-9][0-9]{0,2}[.,][0-9]{3}");
  private static final Pattern GROUPED =
      Pattern.compile("[1-9][0-9]{0,2}([.,' \\u202F])[0-9]{3}(\\1[0-9]{3})*+");
  private static final Pattern DIGITS = Pattern.compile("[0-9]*+");
  private static final Pattern INFINITE = Pattern.compile("(?i)[-+]?(inf|infinity|∞)");

  private static final Pattern FRACTION = Pattern.compile("([^/⁄]++)[/⁄]([^/⁄]++)");
  private static final Pattern VULGAR_FRACTION = Pattern.compile("[-+]?[¼-¾⅐-⅞]");
  private static final Pattern PLUS_MINUS = Pattern.compile("\\s*+(?:±|\\+/-|\\+-)\\s*+");

  /** As in 0.1234(5), whose error is 5 in the last digit. */
  private static final Pattern BRACKETED =
      Pattern.compile("([^(]++)\\(([0-9]{1,9})\\)([eEdD][-+]?[0-9]{1,4})?");

  private static final Pattern BETWEEN_NUMBERS = Pattern.compile("[/⁄(%]|" + PLUS_MINUS.pattern());

  /**
   * A number as it is printed.
   *
   * @param lastDigit the unit of its last digit; 0 for a fraction, which is not rounded
   */
  public record Printed(double value, double lastDigit) {}

  /** A value, and the error bar that its cell gives with it, if any. */
  public record Measured(Printed value, Optional<Printed> error) {}

  private final Sheet sheet;
  private final Set<Character> decimalMarks = new HashSet<>();

  /** Whether no cell showed the decimal mark. */
  private final boolean guessed;

  Numerals(Sheet sheet, Separator separator, int... columns) {
    this.sheet = sheet;
    for (Sheet.Row row : sheet.rows()) {
      for (int column : columns) {
        String cell = plainMinus(row.cell(column));
        if (!noteMark(cell)) {
          BETWEEN_NUMBERS.splitAsStream(cell).forEach(part -> noteMark(part.strip()));
        }
      }
    }
    guessed = decimalMarks.isEmpty();
    if (guessed) {
      decimalMarks.add(separator == Separator.SEMICOLON ? ',' : '.');
    }
  }

  /** Whether the text is one plain number. */
  private boolean noteMark(String text) {
    Matcher number = NUMBER.matcher(text);
    if (!number.matches()) {
      return false;
    }
    if (!ambiguous(number)) {
      String digits = number.group(2);
      int mark = decimalMark(digits);
      if (mark >= 0) {
        decimalMarks.add(digits.charAt(mark));
      } else if (digits.matches(".*[.,].*")) {
        // A mark that repeats separates thousands, so the other one is the decimal mark.
        decimalMarks.add(digits.contains(",") ? '.' : ',');
      }
    }
    return true;
  }

  /** Any number, NaN and the infinities too. */
  public double number(Sheet.Row row, int column) {
    return printed(row, column).value();
  }

  public Printed printed(Sheet.Row row, int column) {
    return printed(row, column, row.cell(column));
  }

  /** Also reads {@code 0.1234(5)} and {@code 0.1234 ± 0.0005}. */
  public Measured measured(Sheet.Row row, int column) {
    String cell = row.cell(column);
    Matcher bracketed = BRACKETED.matcher(cell);
    if (bracketed.matches()) {
      Printed value =
          printed(
              row,
              column,
              bracketed.group(1).strip() + Objects.requireNonNullElse(bracketed.group(3), ""));
      return new Measured(
          value,
          Optional.of(
              new Printed(
                  Long.parseLong(bracketed.group(2)) * value.lastDigit(), value.lastDigit())));
    }
    String[] parts = PLUS_MINUS.split(cell, 2);
    return new Measured(
        printed(row, column, parts[0]),
        parts.length == 1 ? Optional.empty() : Optional.of(printed(row, column, parts[1])));
  }

  private Printed printed(Sheet.Row row, int column, String text) {
    if (row.cell(column).isEmpty()) {
      throw sheet.refusal(row, sheet.titles().get(column) + " is missing");
    }
    String plain = plainMinus(text);
    return decimal(row, plain)
        .or(() -> percentage(row, plain))
        .or(() -> fraction(row, plain))
        .orElseThrow(
            () ->
                sheet.refusal(
                    row,
                    sheet.titles().get(column)
                        + " must be a number, not '"
                        + row.cell(column)
                        + "'"));
  }

  private Optional<Printed> decimal(Sheet.Row row, String text) {
    return parse(row, text).map(plain -> scaled(plain, 0));
  }

  private Optional<Printed> percentage(Sheet.Row row, String text) {
    return text.endsWith("%")
        ? parse(row, text.substring(0, text.length() - 1).strip()).map(plain -> scaled(plain, -2))
        : Optional.empty();
  }

  /**
   * @param plain as Java would write it, and with an exponent unless it is NaN or infinite
   */
  private static Printed scaled(String plain, int tens) {
    int e = plain.indexOf('e');
    if (e < 0) {
      return new Printed(Double.parseDouble(plain), Double.POSITIVE_INFINITY);
    }
    int exponent = Integer.parseInt(plain.substring(e + 1)) + tens;
    int decimals = e - plain.indexOf('.') - 1;
    return new Printed(
        Double.parseDouble(plain.substring(0, e + 1) + exponent),
        Double.parseDouble("1e" + (exponent - decimals)));
  }

  private Optional<Printed> fraction(Sheet.Row row, String text) {
    Matcher parts =
        FRACTION.matcher(
            VULGAR_FRACTION.matcher(text).matches()
                ? Normalizer.normalize(text, Normalizer.Form.NFKC)
                : text);
    // A blank would be that of a mixed number, such as 1 100/300.
    if (!parts.matches() || parts.group(1).strip().contains(" ")) {
      return Optional.empty();
    }
    return decimal(row, parts.group(1).strip())
        .flatMap(
            above ->
                decimal(row, parts.group(2).strip())
                    .filter(below -> below.value() != 0)
                    .map(below -> new Printed(above.value() / below.value(), 0)));
  }

  public double finite(Sheet.Row row, int column) {
    double value = number(row, column);
    if (!Double.isFinite(value)) {
      throw sheet.refusal(
          row, sheet.titles().get(column) + " must be finite, not '" + row.cell(column) + "'");
    }
    return value;
  }

  private Optional<String> parse(Sheet.Row row, String cell) {
    Matcher number = NUMBER.matcher(cell);
    if (!number.matches()) {
      if (INFINITE.matcher(cell).matches()) {
        return Optional.of(cell.startsWith("-") ? "-Infinity" : "Infinity");
      }
      return cell.equalsIgnoreCase("nan") ? Optional.of("NaN") : Optional.empty();
    }
    String digits = number.group(2);
    int mark = ambiguous(number) ? settled(row, digits) : decimalMark(digits);
    String whole = mark < 0 ? digits : digits.substring(0, mark);
    String fraction = mark < 0 ? "" : digits.substring(mark + 1);
    if (GROUPED.matcher(whole).matches()) {
      whole = whole.replaceAll("[^0-9]", "");
    }
    if (!DIGITS.matcher(whole + fraction).matches()) {
      return Optional.empty();
    }
    return Optional.of(
        number.group(1)
            + whole
            + "."
            + fraction
            + "e"
            + Objects.requireNonNullElse(number.group(3), "0"));
  }

  private static boolean ambiguous(Matcher number) {
    return number.group(3) == null && AMBIGUOUS.matcher(number.group(2)).matches();
  }

  private int settled(Sheet.Row row, String digits) {
    int mark = digits.length() - 4;
    boolean decimal = decimalMarks.contains(digits.charAt(mark));
    if (decimalMarks.size() > 1 || (guessed && !decimal)) {
      throw sheet.refusal(
          row,
          "'"
              + digits
              + "' may be a decimal or hold a thousands separator; add a zero after a decimal, or remove the separator");
    }
    return decimal ? mark : -1;
  }

  /** The place of the last point or comma, unless it repeats and so separates thousands. */
  private static int decimalMark(String digits) {
    int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
    return last >= 0 && digits.indexOf(digits.charAt(last)) == last ? last : -1;
  }

  private static String plainMinus(String cell) {
    return cell.replace('−', '-');
  }
}
