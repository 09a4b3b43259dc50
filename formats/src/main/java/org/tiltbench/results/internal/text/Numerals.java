package org.tiltbench.results.internal.text;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a table's numbers, with a decimal point or comma. Only a cell such as 1,234 can be read in
 * two ways; the other cells settle that, or else the separator does.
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

  private final Sheet sheet;
  private final Set<Character> decimalMarks = new HashSet<>();

  /** Whether no cell showed the decimal mark. */
  private final boolean guessed;

  Numerals(Sheet sheet, Separator separator, int... columns) {
    this.sheet = sheet;
    for (Sheet.Row row : sheet.rows()) {
      for (int column : columns) {
        Matcher number = NUMBER.matcher(plainMinus(row.cell(column)));
        if (number.matches() && !ambiguous(number)) {
          int mark = decimalMark(number.group(2));
          if (mark >= 0) {
            decimalMarks.add(number.group(2).charAt(mark));
          } else if (number.group(2).matches(".*[.,].*")) {
            // A mark that repeats separates thousands, so the other one is the decimal mark.
            decimalMarks.add(number.group(2).contains(",") ? '.' : ',');
          }
        }
      }
    }
    guessed = decimalMarks.isEmpty();
    if (guessed) {
      decimalMarks.add(separator == Separator.SEMICOLON ? ',' : '.');
    }
  }

  /** Any number, NaN and the infinities too. */
  public double number(Sheet.Row row, int column) {
    return Double.parseDouble(plain(row, column));
  }

  /** The unit of a finite number's last digit. */
  public double lastDigit(Sheet.Row row, int column) {
    return new BigDecimal(plain(row, column)).ulp().doubleValue();
  }

  /** As Java would write it. */
  private String plain(Sheet.Row row, int column) {
    String cell = row.cell(column);
    if (cell.isEmpty()) {
      throw sheet.refusal(row, sheet.titles().get(column) + " is missing");
    }
    return parse(row, plainMinus(cell))
        .orElseThrow(
            () ->
                sheet.refusal(
                    row, sheet.titles().get(column) + " must be a number, not '" + cell + "'"));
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
