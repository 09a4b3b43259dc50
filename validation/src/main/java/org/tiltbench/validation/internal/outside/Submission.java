package org.tiltbench.validation.internal.outside;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiltbench.results.internal.stored.Quantity;
import org.tiltbench.results.internal.text.Numerals;
import org.tiltbench.results.internal.text.Sheet;
import org.tiltbench.results.internal.text.TextFile;
import org.tiltbench.samplers.internal.Bins;
import org.tiltbench.samplers.internal.Require;

/**
 * All that an outside sampler gave.
 *
 * @param quantity {@code PSI} stands for a finite time too
 * @param failures what went wrong with its program, a line each
 */
public record Submission(Quantity quantity, List<Replica> replicas, List<String> failures) {
  private static final int MOST_ROWS = 1_000_000;
  private static final List<Quantity> QUANTITIES =
      List.of(Quantity.PSI, Quantity.LOG_P, Quantity.LOG_TAIL);

  /** Reads one row for each replica. Values of q must be centres of these bins. */
  public static Submission read(Path path, Bins bins) {
    TextFile file = TextFile.read(path);
    Sheet sheet =
        new Sheet(
            file,
            names -> QUANTITIES.stream().anyMatch(each -> holds(names, each)),
            "the columns lambda and psi, or q and log_p, or r and log_tail",
            MOST_ROWS);
    List<Quantity> held =
        QUANTITIES.stream()
            .filter(
                each ->
                    sheet.column(title(each.atColumn())) >= 0
                        && sheet.column(title(each.valueColumn())) >= 0)
            .toList();
    if (held.size() > 1) {
      throw file.refusal(
          1,
          "the header has both "
              + held.get(0).valueColumn()
              + " and "
              + held.get(1).valueColumn()
              + "; keep one");
    }
    Quantity quantity = held.get(0);
    int at = sheet.column(title(quantity.atColumn()));
    int value = sheet.column(title(quantity.valueColumn()));
    int stderr = sheet.column("stderr");
    int seconds = sheet.column("cpu_seconds");
    Numerals numerals = sheet.numerals(at, value, stderr, seconds);
    List<Replica> replicas = new ArrayList<>();
    for (Sheet.Row row : sheet.rows()) {
      boolean unseen =
          quantity != Quantity.PSI && numerals.number(row, value) == Double.NEGATIVE_INFINITY;
      Replica replica =
          new Replica(
              numerals.finite(row, at) + 0.0,
              unseen ? Double.NEGATIVE_INFINITY : numerals.finite(row, value),
              unseen ? Double.POSITIVE_INFINITY : numerals.lastDigit(row, value),
              row.cell(stderr).isEmpty() || unseen ? Double.NaN : numerals.finite(row, stderr),
              row.cell(seconds).isEmpty() ? Double.NaN : numerals.finite(row, seconds));
      if (replica.stderr() < 0 || replica.seconds() < 0) {
        throw sheet.refusal(row, "stderr and cpu_seconds must not be negative");
      }
      if (Math.abs(replica.at()) > (quantity == Quantity.PSI ? Require.LARGEST_TILT : 1e15)) {
        throw sheet.refusal(
            row,
            quantity.atColumn()
                + " is past the limit of "
                + (quantity == Quantity.PSI ? "100" : "1e15"));
      }
      if (quantity == Quantity.LOG_P) {
        double centre = bins.centre(bins.indexOf(replica.at()));
        if (Math.abs(replica.at() - centre) > 1e-4 * bins.width()) {
          throw sheet.refusal(
              row,
              "q must be a multiple of the problem's bin, which is " + Require.plain(bins.width()));
        }
        replica =
            new Replica(
                centre, replica.value(), replica.lastDigit(), replica.stderr(), replica.seconds());
      }
      replicas.add(replica);
    }
    return new Submission(quantity, replicas, List.of());
  }

  private static boolean holds(List<String> names, Quantity quantity) {
    return Stream.of(quantity.atColumn(), quantity.valueColumn())
        .allMatch(column -> names.stream().anyMatch(name -> name.matches(title(column))));
  }

  private static String title(String column) {
    return column.replace("lambda", "lambda|λ").replace("psi", "psi|ψ");
  }

  /** In rising order of λ, q or r. */
  public SortedMap<Double, List<Replica>> byPoint() {
    return replicas.stream()
        .collect(Collectors.groupingBy(Replica::at, TreeMap::new, Collectors.toList()));
  }
}
