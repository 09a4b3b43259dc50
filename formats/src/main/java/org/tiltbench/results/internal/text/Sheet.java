package org.tiltbench.results.internal.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A table in a text file: its header wherever that stands, and the rows below it. */
public final class Sheet {
  private static final int MOST_COLUMNS = 1000;

  /** At the start of a row it would pass for a comment. */
  static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("(?m)^[ \"]{0,80}(#(?:N/A|NAME\\?|(?:DIV/0|VALUE|REF|NUM|NULL)!))");

  private final TextFile file;
  private final Header header;
  private final List<String> names;
  private final List<Row> rows = new ArrayList<>();

  /** A row with the line on which it ends. */
  public record Row(long line, List<String> written) {
    public List<String> cells() {
      return written.stream().map(Sheet::trimmed).toList();
    }

    /** Empty if the row stops short of the column, or the column is −1. */
    public String cell(int column) {
      return column >= 0 && column < written.size() ? trimmed(written.get(column)) : "";
    }
  }

  /**
   * Reads at most so many rows.
   *
   * @param wanted tells the header by its names in lower case
   * @param described what such a header holds, for the refusal
   */
  public Sheet(TextFile file, Predicate<List<String>> wanted, String described, int mostRows) {
    this(
        file,
        Header.find(file, wanted)
            .orElseThrow(() -> file.refusal(1, "found no header with " + described)),
        mostRows);
  }

  /** As the constructor, but empty if no header is wanted. */
  public static Optional<Sheet> headed(
      TextFile file, Predicate<List<String>> wanted, int mostRows) {
    return Header.find(file, wanted).map(found -> new Sheet(file, found, mostRows));
  }

  /** From the first row with numbers in these columns, counted from 0. It needs no header. */
  public static Optional<Sheet> ofNumbers(TextFile file, List<Integer> columns, int mostRows) {
    return Header.aboveNumbers(file, columns).map(found -> new Sheet(file, found, mostRows));
  }

  /** The titles of {@link #ofNumbers}, without reading the rows. */
  public static Optional<List<String>> titlesAbove(TextFile file, List<Integer> columns) {
    return Header.aboveNumbers(file, columns).map(Header::names);
  }

  /** What a column is called if nothing names it, by its place from 1. */
  public static String untitled(int place) {
    return "column " + place;
  }

  private Sheet(TextFile file, Header header, int mostRows) {
    this.file = file;
    this.header = header;
    names = header.names();
    if (names.size() > MOST_COLUMNS) {
      throw file.refusal(header.line(), "more than the limit of " + MOST_COLUMNS + " columns");
    }
    String body =
        file.text().lines().skip(header.line()).collect(Collectors.joining("\n", "", "\n"));
    Matcher broken = SPREADSHEET_ERROR.matcher(body);
    if (broken.find()) {
      throw file.refusal(
          header.line() + body.substring(0, broken.end()).lines().count(),
          "a cell holds the spreadsheet's error " + broken.group(1));
    }
    long line = header.line();
    try (CSVParser parser = header.separator().parse(body)) {
      for (CSVRecord record : parser) {
        line = header.line() + parser.getCurrentLineNumber();
        add(new Row(line, record.toList()), mostRows);
      }
    } catch (IOException | UncheckedIOException e) {
      throw file.refusal(line + 1, "a quotation mark is out of place, or the file is cut off");
    }
    if (rows.isEmpty()) {
      throw file.refusal(header.line(), "the header has no rows below it");
    }
    Row last = rows.get(rows.size() - 1);
    boolean ended = last.line() < line || file.text().endsWith("\n") || file.text().endsWith("\r");
    if (!ended
        && last.cells().size() < names.size()
        && last.cells().size() < rows.get(0).cells().size()) {
      throw refusal(last, "the file is cut off in this row");
    }
  }

  private void add(Row row, int mostRows) {
    List<String> cells = row.cells();
    boolean rule =
        cells.stream()
            .allMatch(cell -> cell.isEmpty() || cell.startsWith("---") || cell.equals("```"));
    if (rule || cells.get(0).startsWith("#") || repeatsHeader(cells)) {
      return;
    }
    if (cells.stream().skip(names.size()).anyMatch(cell -> !cell.isEmpty())) {
      throw refusal(
          row,
          cells.size()
              + " cells under a header of "
              + names.size()
              + "; quote a cell that holds the separator, such as a decimal comma");
    }
    if (rows.size() == mostRows) {
      throw refusal(row, "more than the limit of " + mostRows + " rows");
    }
    rows.add(row);
  }

  /** As where files were joined end to end. */
  private boolean repeatsHeader(List<String> cells) {
    return cells.size() == names.size()
        && IntStream.range(0, cells.size())
            .allMatch(i -> cells.get(i).equalsIgnoreCase(names.get(i)));
  }

  /** Without the blanks around it, and with each accented letter in one form. */
  static String trimmed(String cell) {
    return Normalizer.normalize(
        cell.replace('\u00A0', ' ').replace("\uFEFF", "").strip(), Normalizer.Form.NFC);
  }

  public List<String> titles() {
    return header.titles().stream().map(Sheet::trimmed).toList();
  }

  /** The column whose name in lower case matches, or −1. Two such columns are refused. */
  public int column(String pattern) {
    int[] found =
        IntStream.range(0, names.size()).filter(i -> names.get(i).matches(pattern)).toArray();
    if (found.length > 1) {
      throw file.refusal(
          header.line(),
          "the columns '"
              + names.get(found[0])
              + "' and '"
              + names.get(found[1])
              + "' say the same; keep one");
    }
    return found.length == 0 ? -1 : found[0];
  }

  /**
   * The titles of the other columns that hold anything. A first one with no title is an index of
   * the rows.
   */
  public List<String> titlesBeside(int... read) {
    return IntStream.range(0, names.size())
        .filter(
            i ->
                IntStream.of(read).noneMatch(column -> column == i)
                    && !(i == 0 && names.get(0).isEmpty()))
        .filter(i -> rows.stream().anyMatch(row -> !row.cell(i).isEmpty()))
        .mapToObj(i -> names.get(i).isEmpty() ? untitled(i + 1) : titles().get(i))
        .toList();
  }

  public List<Row> rows() {
    return rows;
  }

  /** The reader of the numbers in these columns. */
  public Numerals numerals(int... columns) {
    return new Numerals(this, header.separator(), columns);
  }

  public RefusedFileException refusal(Row row, String cause) {
    return file.refusal(row.line(), cause);
  }
}
