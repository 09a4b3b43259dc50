package org.tiltbench.language.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A Markov chain as integer variables and guarded moves. A state with no move stays as it is.
 *
 * @param dwell the terms of what Q gains in unit time, or in each step
 * @param lattice the same chain by its sites, if it has any
 */
public record Rules(
    boolean discrete,
    List<Variable> variables,
    List<Move> moves,
    List<Expression> dwell,
    Optional<Lattice> lattice) {
  /** How far from 1 the probabilities of a choice may sum, as in PRISM. */
  public static final double SUM_TOLERANCE = 1e-5;

  private static final int MOST_NAMED = 40;

  public int[] start() {
    return variables.stream().mapToInt(Variable::start).toArray();
  }

  /** For a message. */
  public String describe(int[] state) {
    IntFunction<String> value =
        i ->
            lattice
                .map(sites -> sites.states().get(state[i]))
                .orElseGet(
                    () ->
                        variables.get(i).name()
                            + "="
                            + (variables.get(i).type() == Type.BOOL
                                ? Boolean.toString(state[i] != 0)
                                : Integer.toString(state[i])));
    return IntStream.range(0, Math.min(MOST_NAMED, state.length))
        .mapToObj(value)
        .collect(
            Collectors.joining(
                lattice.isPresent() ? " " : ", ", "(", state.length > MOST_NAMED ? " ...)" : ")"));
  }

  /** The refusal of a move that would take a variable out of its range. */
  public ModelException outOfRange(int move, int variable, double value, int[] state) {
    Variable own = variables.get(variable);
    return fault(
        move,
        "takes "
            + own.name()
            + " to "
            + (Type.isWhole(value) ? Long.toString((long) value) : Double.toString(value))
            + ", outside its range ["
            + own.low()
            + ".."
            + own.high()
            + "],",
        state);
  }

  /** The refusal of a rate that is negative, or no number. */
  public ModelException badRate(int move, double rate, int[] state) {
    return fault(move, "has the " + (discrete ? "probability " : "rate ") + rate, state);
  }

  public ModelException badSum(int move, double sum, int[] state) {
    return fault(move, "has probabilities that sum to " + (float) sum + ", and not to 1,", state);
  }

  public ModelException fault(int move, String what, int[] state) {
    return moves
        .get(move)
        .position()
        .fault(
            "this "
                + (lattice.isPresent() ? "rule " : "command ")
                + what
                + " in the state "
                + describe(state));
  }
}
