package org.tiltbench.samplers.rules.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.tiltbench.language.internal.model.Expression;
import org.tiltbench.language.internal.model.Move;
import org.tiltbench.language.internal.model.Operator;
import org.tiltbench.language.internal.model.Rules;
import org.tiltbench.language.internal.model.Variable;
import org.tiltbench.samplers.BadInputException;

/** Any guarded moves, as bytecode. */
final class CompiledMoves implements Moves {
  /**
   * The JIT compiler leaves a method of over 8,000 bytes alone, so a class gets no more expressions
   * than this, and the updates of one move no more terms.
   */
  private static final int MOST = 256;

  /** Among more, sums by groups are quicker. */
  private static final int MOST_CHOICES = 32;

  private final Rules rules;
  private final int[][] affected;
  private final int[][] writes;

  /** The rates first, in the order of the moves. */
  private final Code[] classes;

  /** Whether the first class also fires the moves, each in one piece. */
  private final boolean fires;

  /** By move, the number of its q, or −1 if that is constant. */
  private final int[] qs;

  private final double[] constantQs;
  private final int[] dwells;

  /** By move, the numbers of the new values of the variables that it writes. */
  private final int[][] updates;

  private final int[] lows;
  private final int[] highs;

  CompiledMoves(Rules rules, Dependencies dependencies) {
    this.rules = rules;
    List<Move> moves = rules.moves();
    affected = dependencies.affected;
    writes = dependencies.writes;
    lows = rules.variables().stream().mapToInt(Variable::low).toArray();
    highs = rules.variables().stream().mapToInt(Variable::high).toArray();
    List<Expression> all = new ArrayList<>();
    moves.forEach(
        move -> all.add(Expression.of(Operator.IF, move.guard(), move.rate(), Expression.real(0))));
    Map<Expression, Integer> numbers = new HashMap<>();
    ToIntFunction<Expression> number =
        expression ->
            numbers.computeIfAbsent(
                expression,
                unused -> {
                  all.add(expression);
                  return all.size() - 1;
                });
    qs =
        moves.stream()
            .mapToInt(
                move -> move.q() instanceof Expression.Constant ? -1 : number.applyAsInt(move.q()))
            .toArray();
    constantQs =
        moves.stream()
            .mapToDouble(move -> move.q() instanceof Expression.Constant q ? q.value() : 0)
            .toArray();
    dwells = rules.dwell().stream().mapToInt(number).toArray();
    updates =
        moves.stream()
            .map(move -> move.updates().stream().map(Move.Update::value).mapToInt(number).toArray())
            .toArray(int[][]::new);
    fires =
        moves.size() <= MOST
            && moves.stream()
                .allMatch(
                    move ->
                        move.updates().stream().mapToInt(update -> 4 + update.value().size()).sum()
                            <= MOST);
    List<Compiler.Firing> firings =
        IntStream.range(0, fires ? moves.size() : 0)
            .mapToObj(
                move ->
                    new Compiler.Firing(
                        moves.get(move).updates(), IntStream.of(affected[move]).boxed().toList()))
            .toList();
    classes =
        IntStream.iterate(0, from -> from < all.size(), from -> from + MOST)
            .mapToObj(
                from ->
                    Compiler.compile(
                        all.subList(from, Math.min(all.size(), from + MOST)),
                        from == 0 ? firings : List.of(),
                        rules.variables(),
                        from == 0 && few() ? qs.length : 0))
            .toArray(Code[]::new);
  }

  /** Whether {@link #choose} may be called. */
  boolean few() {
    return qs.length > 0 && qs.length <= MOST_CHOICES;
  }

  /** As {@link Code#choose}. */
  int choose(double[] rates, double uniform) {
    return classes[0].choose(rates, uniform);
  }

  private double value(int expression, int[] state) {
    return classes[expression / MOST].value(expression % MOST, state);
  }

  @Override
  public void rates(int[] state, double[] rates) {
    for (int move = 0; move < qs.length; move++) {
      rates[move] = value(move, state);
    }
  }

  @Override
  public void fire(int move, int[] state, int[] scratch, double[] rates) {
    if (!fires || !classes[0].fire(move, state, rates)) {
      make(move, state, scratch);
      for (int other : affected[move]) {
        rates[other] = value(other, state);
      }
    }
  }

  @Override
  public void make(int move, int[] state, int[] scratch) {
    int[] written = writes[move];
    for (int i = 0; i < written.length; i++) {
      double value = value(updates[move][i], state);
      if (!(value >= lows[written[i]] && value <= highs[written[i]]) || value != (int) value) {
        throw new BadInputException(
            String.valueOf(rules.outOfRange(move, written[i], value, state).getMessage()));
      }
      scratch[i] = (int) value;
    }
    for (int i = 0; i < written.length; i++) {
      state[written[i]] = scratch[i];
    }
  }

  @Override
  public double q(int move, int[] state) {
    return qs[move] < 0 ? constantQs[move] : value(qs[move], state);
  }

  @Override
  public double dwell(int[] state) {
    double sum = 0;
    for (int term : dwells) {
      sum += value(term, state);
    }
    return sum;
  }
}
