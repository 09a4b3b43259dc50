package org.tiltbench.validation.internal.problems.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tiltbench.results.internal.text.Numerals;
import org.tiltbench.results.internal.text.Sheet;
import org.tiltbench.results.internal.text.TextFile;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.table.Transition;
import org.tiltbench.samplers.table.internal.Irreducible;

/** A table with the columns {@code from,to,rate,q}, and perhaps {@code dwell}. */
public final class RateFile {
  static final int MOST_ROWS = 2_000_000;

  private static final String RATE = "rate|probability";
  private static final String DWELL = "dwell|observable";

  private final TextFile file;
  private final boolean probabilities;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<State> states = new ArrayList<>();
  private final List<Transition> transitions = new ArrayList<>();
  private final List<Transition> connected;

  /** With the lines that a refusal would name. */
  private static final class State {
    final String name;
    final long line;
    long lastExitLine;
    double escape;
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
                q < 0 ? 0 : bounded(row, "q", numerals.finite(row, q))));
      }
    }
    connected = requireIrreducible();
  }

  private static boolean isHeader(List<String> names) {
    return names.containsAll(List.of("from", "to"))
        && names.stream().anyMatch(name -> name.matches(RATE))
        && names.stream().anyMatch(name -> name.matches("q|" + DWELL));
  }

  private int state(Sheet.Row row, int column, String title) {
    String name = row.cell(column);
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

  private void add(Sheet.Row row, Transition jump) {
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
    states.get(jump.from()).lastExitLine = row.line();
  }

  private List<Transition> requireIrreducible() {
    if (transitions.isEmpty()) {
      throw file.refusal(states.get(0).line, "no transition has a rate above 0");
    }
    return Irreducible.require(
        transitions,
        states.size(),
        (from, to) ->
            file.refusal(
                states.get(Math.max(from, to)).line,
                "the chain is reducible: the state '"
                    + states.get(to).name
                    + "' cannot be reached from '"
                    + states.get(from).name
                    + "'"));
  }

  public String text() {
    return file.text();
  }

  /** Whether its header says that the rates are probabilities in one step. */
  public boolean holdsProbabilities() {
    return probabilities;
  }

  public TransitionTable chain(boolean discrete) {
    for (State state : states) {
      if (discrete && state.escape > 1 + 1e-9) {
        throw file.refusal(
            state.lastExitLine,
            "the probabilities out of '"
                + state.name
                + "' sum to "
                + state.escape
                + ", which is over 1");
      }
    }
    return new TransitionTable(
        connected,
        states.stream().map(state -> Double.isNaN(state.dwell) ? 0 : state.dwell).toList(),
        discrete);
  }
}
