package org.tiltbench.language.internal.model;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Sites that each hold one of a few states, and local rules in continuous time. Sites are numbered
 * in reading order.
 *
 * @param start by site, the position in {@code states} of what it holds at first
 * @param dwell by state, what Q gains in unit time for each site that holds it
 */
public record Lattice(
    int width,
    int height,
    boolean periodic,
    List<String> states,
    List<Integer> start,
    List<Family> families,
    List<Double> dwell) {
  /** A change of one to three neighbouring sites, by the positions of their states. */
  public record Rule(
      List<Integer> before, List<Integer> after, double rate, double q, Position position) {}

  /** Rules that all apply to the same tuples of sites. */
  public record Family(List<List<Integer>> tuples, List<Rule> rules) {}

  public int sites() {
    return width * height;
  }

  /**
   * With one variable for each site, and one move for each rule at each tuple: by family, then by
   * tuple, then by rule.
   */
  public Rules asRules() {
    return new Rules(
        false,
        made(
            sites(),
            site -> new Variable("site" + site, Type.INT, 0, states.size() - 1, start.get(site))),
        made(
            families.stream()
                .mapToInt(family -> family.tuples().size() * family.rules().size())
                .sum(),
            this::move),
        dwell.stream().allMatch(gain -> gain == 0) ? List.of() : made(sites(), this::dwellOf),
        Optional.of(this));
  }

  /**
   * A large lattice is only simulated, from its families, so these are made when they are asked
   * for.
   */
  private static <T> List<T> made(int size, IntFunction<T> maker) {
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        return maker.apply(Objects.checkIndex(index, size));
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  private static Expression holds(int site, int state) {
    return Expression.of(
        Operator.EQUAL, new Expression.Read(site, Type.INT), Expression.whole(state));
  }

  private Expression dwellOf(int site) {
    Expression gain = Expression.real(dwell.get(0));
    for (int state = 1; state < states.size(); state++) {
      gain =
          Expression.of(Operator.IF, holds(site, state), Expression.real(dwell.get(state)), gain);
    }
    return gain;
  }

  private Move move(int number) {
    int within = number;
    for (Family family : families) {
      int rules = family.rules().size();
      if (within < family.tuples().size() * rules) {
        List<Integer> sites = family.tuples().get(within / rules);
        Rule rule = family.rules().get(within % rules);
        return new Move(
            Expression.join(
                Operator.AND,
                IntStream.range(0, sites.size())
                    .mapToObj(i -> holds(sites.get(i), rule.before().get(i)))
                    .toList(),
                Expression.whole(1)),
            Expression.real(rule.rate()),
            IntStream.range(0, sites.size())
                .mapToObj(i -> new Move.Update(sites.get(i), Expression.whole(rule.after().get(i))))
                .toList(),
            Expression.real(rule.q()),
            number,
            rule.position());
      }
      within -= family.tuples().size() * rules;
    }
    throw new IndexOutOfBoundsException(number);
  }
}
