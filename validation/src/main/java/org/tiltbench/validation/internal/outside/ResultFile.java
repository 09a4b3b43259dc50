package org.tiltbench.validation.internal.outside;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tiltbench.results.internal.stored.Quantity;
import org.tiltbench.results.internal.text.Numerals;
import org.tiltbench.results.internal.text.Sheet;
import org.tiltbench.results.internal.text.TextFile;
import org.tiltbench.samplers.internal.Bins;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.internal.choices.UnreadColumns;

/**
 * A file of somebody's estimates: a row for each replica, or one for each point with its error bar.
 */
public final class ResultFile {
  private static final int MOST_ROWS = 1_000_000;

  private final Path path;
  private final Columns columns;
  private final Sheet sheet;
  private final Quantity quantity;
  private final Numerals numerals;
  private final int at;
  private final int value;
  private final int stderr;
  private final int samples;
  private final int seconds;

  public ResultFile(Path path, Columns columns) {
    this.path = path;
    this.columns = columns;
    TextFile file = TextFile.read(path);
    sheet = columns.sheet(file, MOST_ROWS);
    List<Quantity> held =
        columns.held(sheet.titles().stream().map(title -> title.toLowerCase(Locale.ROOT)).toList());
    if (held.size() != 1) {
      throw file.refusal(
          1,
          held.isEmpty()
              ? "it has only " + sheet.titles().size() + " columns"
              : "the header has both "
                  + held.get(0).valueColumn()
                  + " and "
                  + held.get(1).valueColumn()
                  + "; keep one");
    }
    quantity = held.get(0);
    at = quantity == Quantity.LOG_REACH ? -1 : columns.find(sheet, quantity.atColumn());
    value = columns.find(sheet, quantity.valueColumn());
    stderr = columns.find(sheet, "stderr");
    samples = columns.find(sheet, "samples");
    seconds = columns.find(sheet, "cpu_seconds");
    int[] read =
        IntStream.of(at, value, stderr, samples, seconds).filter(column -> column >= 0).toArray();
    if (IntStream.of(read).distinct().count() < read.length) {
      throw file.refusal(1, "--columns gives one column two meanings");
    }
    numerals = sheet.numerals(read);
  }

  public List<String> warnings() {
    return UnreadColumns.warnings(
        path,
        sheet.titlesBeside(at, value, stderr, samples, seconds),
        Columns.OPTIONAL.stream().filter(ours -> columns.find(sheet, ours) < 0).toList());
  }

  /** Values of q must be centres of these bins. */
  public Submission submission(Bins bins) {
    return new Submission(
        quantity,
        sheet.rows().stream().map(row -> replica(row, bins)).toList(),
        List.of(),
        "give each independent replica once, or one row for each point with its stderr, which is 0 for a method without noise");
  }

  private Replica replica(Sheet.Row row, Bins bins) {
    Numerals.Measured measured = numerals.measured(row, value);
    double estimate = columns.sign(quantity.valueColumn()) * measured.value().value() + 0.0;
    boolean unseen = quantity != Quantity.PSI && estimate == Double.NEGATIVE_INFINITY;
    if (!unseen && !Double.isFinite(estimate)) {
      throw sheet.refusal(
          row, sheet.titles().get(value) + " must be finite, not '" + row.cell(value) + "'");
    }
    Replica replica =
        new Replica(
            place(row, bins),
            estimate,
            measured.value().lastDigit(),
            unseen ? Replica.ErrorBar.NONE : bar(row, measured),
            optional(row, seconds));
    if (replica.stderr() < 0 || replica.seconds() < 0) {
      throw sheet.refusal(row, "stderr and cpu_seconds must not be negative");
    }
    return replica;
  }

  private double optional(Sheet.Row row, int column) {
    return row.cell(column).isEmpty() ? Double.NaN : numerals.finite(row, column);
  }

  private Replica.ErrorBar bar(Sheet.Row row, Numerals.Measured measured) {
    Optional<Numerals.Printed> given = measured.error();
    if (!row.cell(stderr).isEmpty()) {
      if (given.isPresent() || row.cell(stderr).endsWith("%")) {
        throw sheet.refusal(row, "give the error bar once, and in the units of the value");
      }
      given = Optional.of(numerals.printed(row, stderr));
    }
    if (given.isPresent() && !Double.isFinite(given.get().value())) {
      throw sheet.refusal(row, "stderr must be finite");
    }
    double runs = optional(row, samples);
    if (runs < 2) {
      throw sheet.refusal(
          row, "samples counts the independent runs behind stderr, so it must be at least 2");
    }
    return given
        .map(bar -> new Replica.ErrorBar(bar.value(), bar.lastDigit(), runs))
        .orElse(Replica.ErrorBar.NONE);
  }

  private double place(Sheet.Row row, Bins bins) {
    if (at < 0) {
      return 0;
    }
    double place = columns.sign(quantity.atColumn()) * numerals.finite(row, at) + 0.0;
    if (Math.abs(place) > (quantity == Quantity.PSI ? Require.LARGEST_TILT : 1e15)) {
      throw sheet.refusal(
          row,
          quantity.atColumn()
              + " is past the limit of "
              + (quantity == Quantity.PSI ? "100" : "1e15"));
    }
    if (quantity != Quantity.LOG_P) {
      return place;
    }
    double centre = bins.centre(bins.indexOf(place));
    if (Math.abs(place - centre) > 1e-4 * bins.width()) {
      throw sheet.refusal(
          row,
          "q must be a multiple of the problem's bin, which is " + Require.plain(bins.width()));
    }
    return centre;
  }
}
