package org.tiltbench.validation.internal.outside;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiltbench.results.internal.stored.Quantity;
import org.tiltbench.results.internal.text.Sheet;
import org.tiltbench.results.internal.text.TextFile;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.validation.internal.choices.Typed;

/** Where a file keeps each of our columns: under our title, or where {@code --columns} says. */
public final class Columns {
  static final List<Quantity> QUANTITIES = List.of(Quantity.PSI, Quantity.LOG_P, Quantity.LOG_TAIL);
  static final List<String> OPTIONAL = List.of("stderr", "samples", "cpu_seconds");

  private static final List<String> OURS =
      Stream.concat(QUANTITIES.stream().flatMap(Columns::required), OPTIONAL.stream()).toList();

  /** The file's title in lower case, or its place from 1. */
  private record Source(String title, boolean negated) {
    /** Counted from 0, or −1 for a title. */
    int place() {
      return title.matches("[0-9]{1,4}") ? Integer.parseInt(title) - 1 : -1;
    }
  }

  private final Map<String, Source> sources = new LinkedHashMap<>();

  private final List<Quantity> possible;

  /**
   * From assignments such as {@code lambda=-s} and {@code psi=2}. The results for an event have one
   * point, so they need only log_p.
   */
  public Columns(List<String> assignments, boolean ofEvent) {
    possible = ofEvent ? List.of(Quantity.LOG_REACH) : QUANTITIES;
    for (String assignment : assignments) {
      String[] sides =
          Normalizer.normalize(assignment, Normalizer.Form.NFC)
              .toLowerCase(Locale.ROOT)
              .split("=", 2);
      String theirs = sides.length < 2 ? "" : sides[1].strip();
      Source source =
          new Source(theirs.replaceFirst("^[-−]\\s*", ""), theirs.matches("(?s)[-−].*"));
      if (source.title().matches("0*")) {
        throw new BadInputException(
            "--columns takes OURS=TITLE or OURS=PLACE, counted from 1, as in lambda=-s,psi=2, not '"
                + assignment
                + "'");
      }
      String ours = Typed.choose("column", sides[0].strip(), OURS, name -> name);
      if (source.negated() && OPTIONAL.contains(ours)) {
        throw new BadInputException("--columns: " + ours + " takes no minus sign");
      }
      if (sources.put(ours, source) != null) {
        throw new BadInputException("--columns gives " + ours + " twice");
      }
    }
    if (candidates().isEmpty()) {
      throw new BadInputException(
          ofEvent
              ? "--columns: an event has only log_p, stderr, samples and cpu_seconds"
              : "--columns names more than one quantity: give lambda and psi, or q and log_p, or r and log_tail");
    }
  }

  private static Stream<String> required(Quantity quantity) {
    return quantity == Quantity.LOG_REACH
        ? Stream.of(quantity.valueColumn())
        : Stream.of(quantity.atColumn(), quantity.valueColumn());
  }

  /** The quantities that have all the columns that were assigned. */
  private List<Quantity> candidates() {
    return possible.stream()
        .filter(
            quantity ->
                sources.keySet().stream()
                    .allMatch(
                        ours ->
                            OPTIONAL.contains(ours) || required(quantity).anyMatch(ours::equals)))
        .toList();
  }

  Sheet sheet(TextFile file, int mostRows) {
    Quantity first = candidates().get(0);
    if (required(first).allMatch(sources::containsKey)
        && sources.values().stream().allMatch(source -> source.place() >= 0)) {
      return Sheet.ofNumbers(file, required(first).map(this::place).toList(), mostRows)
          .orElseThrow(
              () ->
                  file.refusal(1, "found no row with numbers in the places that --columns gives"));
    }
    return Sheet.headed(file, names -> !held(names).isEmpty(), mostRows)
        .orElseThrow(
            () -> file.refusal(1, "found no header with the columns " + wanted() + advice(file)));
  }

  /** The quantities whose columns are all among these titles in lower case. */
  List<Quantity> held(List<String> names) {
    return candidates().stream()
        .filter(
            quantity ->
                Stream.concat(required(quantity), sources.keySet().stream())
                    .allMatch(
                        ours ->
                            place(ours) >= 0
                                ? place(ours) < names.size()
                                : names.stream().anyMatch(name -> name.matches(pattern(ours)))))
        .toList();
  }

  private int place(String ours) {
    Source source = sources.get(ours);
    return source == null ? -1 : source.place();
  }

  private String pattern(String ours) {
    Source source = sources.get(ours);
    return source != null
        ? Pattern.quote(source.title())
        : ours.replace("lambda", "lambda|λ").replace("psi", "psi|ψ");
  }

  /** Counted from 0, or −1 if the file does not have it. */
  int find(Sheet sheet, String ours) {
    return place(ours) >= 0 ? place(ours) : sheet.column(pattern(ours));
  }

  int sign(String ours) {
    Source source = sources.get(ours);
    return source != null && source.negated() ? -1 : 1;
  }

  private String wanted() {
    return candidates().stream()
        .map(
            quantity ->
                Stream.concat(required(quantity), sources.keySet().stream())
                    .distinct()
                    .map(ours -> sources.getOrDefault(ours, new Source(ours, false)).title())
                    .collect(Collectors.joining(" and ")))
        .collect(Collectors.joining(", or "));
  }

  private String advice(TextFile file) {
    if (!possible.equals(QUANTITIES)) {
      return "; --columns says which of yours it is";
    }
    Optional<List<String>> titles =
        Sheet.titlesAbove(file, List.of(0, 1)).or(() -> Sheet.titlesAbove(file, List.of(1, 2)));
    return sources.isEmpty()
        ? titles.map(ColumnGuess::of).orElse("; --columns says which of yours they are")
        : titles.map(found -> "; it has " + String.join(", ", found)).orElse("");
  }
}
