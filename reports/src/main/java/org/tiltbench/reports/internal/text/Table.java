package org.tiltbench.reports.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Named columns of text, numbers and truth values. */
public record Table(List<String> columns, List<List<Object>> rows) {
  /** A cell that has no value: empty in text, and null in JSON. */
  public static final Object BLANK =
      new Object() {
        @Override
        public String toString() {
          return "";
        }
      };

  /** The columns are all the rows' keys in order of appearance. A missing cell is empty. */
  public static Table of(List<Map<String, Object>> rows) {
    List<String> columns = rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
    return new Table(
        columns,
        rows.stream()
            .map(row -> columns.stream().map(column -> row.getOrDefault(column, BLANK)).toList())
            .toList());
  }

  /** Only the wanted columns that there are. */
  public Table keeping(Predicate<String> wanted) {
    List<Integer> kept =
        IntStream.range(0, columns.size())
            .filter(i -> wanted.test(columns.get(i)))
            .boxed()
            .toList();
    return new Table(
        kept.stream().map(columns::get).toList(),
        rows.stream().map(row -> kept.stream().map(row::get).toList()).toList());
  }

  public Table withoutEmptyColumns() {
    return keeping(
        column ->
            rows.stream().anyMatch(row -> !row.get(columns.indexOf(column)).toString().isEmpty()));
  }

  /** Only the rows whose cell in one column is wanted. */
  public Table where(String column, Predicate<String> wanted) {
    return new Table(
        columns,
        rows.stream()
            .filter(row -> wanted.test(row.get(columns.indexOf(column)).toString()))
            .toList());
  }

  /** Each cell for people to read: numbers to so many digits, and text on one line. */
  public List<List<String>> readable(int digits) {
    return rows.stream()
        .map(row -> row.stream().map(cell -> readable(cell, digits)).toList())
        .toList();
  }

  private static String readable(Object cell, int digits) {
    return cell instanceof Double number ? rounded(number, digits) : oneLine(cell.toString());
  }

  /** A number for people to read. */
  public static String rounded(double number, int digits) {
    if (!Double.isFinite(number)) {
      return Double.toString(number);
    }
    BigDecimal rounded = new BigDecimal(number).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -3 && exponent < 7
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** Text that reads back as the same number, in any locale. */
  static String exact(double number) {
    return number == Math.rint(number) && Math.abs(number) < 1e9
        ? Long.toString((long) number)
        : Double.toString(number).replace('E', 'e');
  }

  /** Control characters would break a line or speak to the terminal, and XML forbids some. */
  public static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\u2028-\\u202E\\uFFFE\\uFFFF]+", " ");
  }
}
