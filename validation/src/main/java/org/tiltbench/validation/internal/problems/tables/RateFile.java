package org.tiltbench.validation.internal.problems.tables;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.tiltbench.results.internal.text.Numerals;
import org.tiltbench.results.internal.text.Sheet;
import org.tiltbench.results.internal.text.TextFile;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.table.Transition;
import org.tiltbench.samplers.table.internal.Irreducible;
import org.tiltbench.validation.internal.choices.UnreadColumns;

/** A table with the columns {@code from,to,rate,q}, and perhaps {@code dwell}. */
public final class RateFile {
  static final int MOST_ROWS = 2_000_000;

  private static final String RATE = "rate|probability";
  private static final String DWELL = "dwell|observable";

  /** The apostrophe that keeps a name from being taken for a formula or a comment. */
  private static final Pattern GUARD = Pattern.compile("^'(?=[-=+@#])");

  /** A sum of probabilities further than this from 1 is not taken for a rounded 1. */
  private static final double COARSEST_ROUNDING = 0.03;

  /** A stay below this is suspect however many digits there are, as after single precision. */
  private static final double FINEST_STAY = 1e-5;

  /** As in the reference and the samplers, a sum this near to 1 leaves no stay. */
  static final double SUM_TOLERANCE = 1e-9;

  private final TextFile file;
  private final List<String> unread;
  private final boolean probabilities;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<State> states = new ArrayList<>();
  private final List<Transition> transitions = new ArrayList<>();
  private final boolean counts;

  /** The transitions again. Once they are known to be irreducible, the list says so. */
  private volatile List<Transition> connected = transitions;

  /** With the lines that a refusal would name. */
  private static final class State {
    final String name;
    final long line;
    long lastExitLine;
    double escape;

    /** The sum of the units of the last digits of its rates. */
    double rounding;

    double dwell = Double.NaN;

    State(String name, long line) {
      this.name = name;
      this.line = line;
    }
  }

  RateFile(TextFile file) {
    this.file = file;
    Sheet sheet =
        new Sheet(file, RateFile::isHeader, "the columns from, to, rate and q", MOST_ROWS);
    int from = sheet.column("from");
    int to = sheet.column("to");
    int rate = sheet.column(RATE);
    int q = sheet.column("q");
    int dwell = sheet.column(DWELL);
    probabilities = sheet.column("probability") >= 0;
    Numerals numerals = sheet.numerals(rate, q, dwell);
    for (Sheet.Row row : sheet.rows()) {
      int origin = state(row, from, "from");
      if (!row.cell(dwell).isEmpty()) {
        setDwell(row, states.get(origin), bounded(row, "dwell", numerals.finite(row, dwell)));
      }
      boolean dwellAlone =
          !row.cell(dwell).isEmpty() && (row.cell(to) + row.cell(rate) + row.cell(q)).isEmpty();
      if (!dwellAlone) {
        add(
            row,
            new Transition(
                origin,
                state(row, to, "to"),
                numerals.finite(row, rate),
                q < 0 ? 0 : bounded(row, "q", numerals.finite(row, q))),
            () -> numerals.printed(row, rate).lastDigit());
      }
    }
    counts = q >= 0 || dwell >= 0;
    if (transitions.isEmpty()) {
      throw file.refusal(states.get(0).line, "no transition has a rate above 0");
    }
    unread =
        UnreadColumns.warnings(
            file.path(),
            sheet.titlesBeside(from, to, rate, q, dwell),
            q < 0 ? List.of("q") : dwell < 0 ? List.of("dwell") : List.of());
  }

  private static boolean isHeader(List<String> names) {
    return names.containsAll(List.of("from", "to"))
        && names.stream().anyMatch(name -> name.matches(RATE));
  }

  private int state(Sheet.Row row, int column, String title) {
    String name = GUARD.matcher(row.cell(column)).replaceFirst("");
    if (name.isEmpty()) {
      throw file.refusal(row.line(), title + " is missing");
    }
    return numbers.computeIfAbsent(
        name,
        unused -> {
          if (states.size() == TransitionTable.MOST_STATES) {
            throw file.refusal(
                row.line(), "more than the limit of " + TransitionTable.MOST_STATES + " states");
          }
          states.add(new State(name, row.line()));
          return states.size() - 1;
        });
  }

  private double bounded(Sheet.Row row, String title, double value) {
    if (Math.abs(value) > 1e100) {
      throw file.refusal(row.line(), title + " is past the limit of 1e100");
    }
    return value;
  }

  private void setDwell(Sheet.Row row, State state, double dwell) {
    if (!Double.isNaN(state.dwell) && state.dwell != dwell) {
      throw file.refusal(
          row.line(),
          "the state '" + state.name + "' already has a dwell of " + Require.plain(state.dwell));
    }
    state.dwell = dwell;
  }

  private void add(Sheet.Row row, Transition jump, DoubleSupplier lastDigit) {
    if (jump.rate() == 0) {
      return;
    }
    if (!(jump.rate() >= 1e-100 && jump.rate() <= 1e100)) {
      throw file.refusal(
          row.line(),
          "rate must "
              + (jump.rate() < 0 ? "not be negative" : "be 0, or between 1e-100 and 1e100")
              + ", but is "
              + Require.plain(jump.rate()));
    }
    transitions.add(jump);
    states.get(jump.from()).escape += jump.rate();
    states.get(jump.from()).rounding += jump.rate() < 1 ? lastDigit.getAsDouble() : 0;
    states.get(jump.from()).lastExitLine = row.line();
  }

  /** What every question but that of an event needs. */
  void requireSteady() {
    if (!counts) {
      throw file.refusal(
          1, "found no header with the columns from, to, rate and q; only --reach needs no q");
    }
    requireIrreducible("");
  }

  void requireIrreducible(String advice) {
    connected =
        Irreducible.require(
            connected,
            states.size(),
            (from, to) ->
                file.refusal(
                    states.get(Math.max(from, to)).line,
                    "the chain is reducible: the state '"
                        + states.get(to).name
                        + "' cannot be reached from '"
                        + states.get(from).name
                        + "'"
                        + advice));
  }

  /** Whether its header says that the rates are probabilities in one step. */
  public boolean holdsProbabilities() {
    return probabilities;
  }

  List<String> stateNames() {
    return states.stream().map(state -> state.name).toList();
  }

  /**
   * @param normalise scales the probabilities out of each state to sum to 1
   */
  TransitionTable chain(boolean discrete, boolean normalise) {
    for (State state : states) {
      if (discrete && !normalise && state.escape > 1 + SUM_TOLERANCE) {
        throw file.refusal(
            state.lastExitLine,
            sumOutOf(state) + ", which is over 1; -p normalise=true scales each state's to 1");
      }
    }
    return new TransitionTable(
        normalise
            ? transitions.stream()
                .map(
                    jump ->
                        new Transition(
                            jump.from(),
                            jump.to(),
                            jump.rate() / states.get(jump.from()).escape,
                            jump.q()))
                .toList()
            : connected,
        states.stream().map(state -> Double.isNaN(state.dwell) ? 0 : state.dwell).toList(),
        discrete);
  }

  /** What may make {@link #chain} another chain than the one that was meant. */
  List<String> warnings(boolean discrete, boolean normalise) {
    List<String> warnings = new ArrayList<>(unread);
    if (normalise) {
      warn(
          warnings,
          state -> Math.abs(1 - state.escape) > COARSEST_ROUNDING,
          ", which is more than rounding, and are scaled to 1; write any real stay as a loop");
    } else if (discrete) {
      warn(
          warnings,
          RateFile::staysByRounding,
          ", and the rest is taken for a stay; if it is rounding, give -p normalise=true");
    }
    return warnings;
  }

  private static boolean staysByRounding(State state) {
    double stay = 1 - state.escape;
    return stay > SUM_TOLERANCE
        && stay
            < Math.max(FINEST_STAY, Math.min(COARSEST_ROUNDING, state.rounding) - SUM_TOLERANCE);
  }

  private void warn(List<String> warnings, Predicate<State> suspect, String consequence) {
    List<State> found = states.stream().filter(suspect).toList();
    if (!found.isEmpty()) {
      warnings.add(
          file.path()
              + ":"
              + found.get(0).lastExitLine
              + ": "
              + sumOutOf(found.get(0))
              + consequence
              + (found.size() > 1 ? " (" + found.size() + " states in all)" : ""));
    }
  }

  private static String sumOutOf(State state) {
    return "the probabilities out of '"
        + state.name
        + "' sum to "
        + Require.plain(new BigDecimal(state.escape).round(new MathContext(12)).doubleValue());
  }
}
