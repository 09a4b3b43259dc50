package org.tiltbench.reports.internal.page;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.results.internal.costs.Contender;
import org.tiltbench.results.internal.costs.Ratio;
import org.tiltbench.results.internal.costs.SquareMean;
import org.tiltbench.results.internal.costs.Standings;
import org.tiltbench.results.internal.stored.Provenance;

/**
 * One question, and what each sampler's trials of it cost at each budget.
 *
 * @param invalid whether a sampler failed validation on this problem
 */
record Budgets(Question question, List<JmhResult> results, Predicate<String> invalid) {
  /**
   * Some tenths of a second. Below it, learning a guide or a ladder of windows takes most of a
   * trial, and the order is often another.
   */
  private static final double LEAST_WORK_FOR_ADVICE = 3e7;

  /** For a lone cost's interval, as a ratio to something known exactly. */
  private static final SquareMean UNIT = new SquareMean(1, 10_000, 2);

  /**
   * ψ at a tilt, or the probability that Q passes a threshold. The problem's own event has no
   * threshold.
   */
  record Question(String problem, boolean tail, double at) {
    static Question of(JmhResult result) {
      return result.isRaced()
          ? new Question(
              result.param("problem"),
              !result.param("quantity").equals("psi"),
              result.param("quantity").equals("event")
                  ? Double.NaN
                  : Double.parseDouble(result.param("at")))
          : new Question(result.param("problem"), false, result.lambda());
    }

    String label() {
      return Double.isNaN(at) ? "its event" : (tail ? "Q > " : "λ = ") + Table.rounded(at, 6);
    }

    String costAxis() {
      return tail ? "log₁₀ (seconds × relative error²)" : "log₁₀ (seconds × error²)";
    }
  }

  /** Zero for an outside sampler, which has no budget. */
  static double work(JmhResult result) {
    return result.isNumber("work") ? Double.parseDouble(result.param("work")) : 0;
  }

  static String moves(double work) {
    return String.format(Locale.ROOT, "%.2e", work).replaceFirst("\\.?0*e\\+0?", "e");
  }

  double highest() {
    return results.stream().mapToDouble(Budgets::work).max().orElse(0);
  }

  boolean advises() {
    return highest() >= LEAST_WORK_FOR_ADVICE;
  }

  /** Each sampler's trials at the highest budget that it had, up to this one. */
  private Collection<JmhResult> within(double budget) {
    return results.stream()
        .filter(result -> work(result) <= budget)
        .collect(
            Collectors.toMap(
                result -> result.param("sampler"),
                result -> result,
                BinaryOperator.maxBy(Comparator.comparingDouble(Budgets::work)),
                LinkedHashMap::new))
        .values();
  }

  Standings standings() {
    return standings(highest());
  }

  private Standings standings(double budget) {
    return new Standings(within(budget).stream().map(this::contender).toList());
  }

  private Contender contender(JmhResult result) {
    Contender seen = Contender.of(result.param("sampler"), result::trials);
    return invalid.test(seen.sampler()) ? seen.with(Contender.Trust.INVALID) : seen;
  }

  /** Of one trial of a sampler at its highest budget. */
  double seconds(String sampler) {
    return within(highest()).stream()
        .filter(result -> result.param("sampler").equals(sampler))
        .mapToDouble(result -> result.score("cpu_seconds"))
        .sum();
  }

  /** Who is best at the smaller budgets at which the winner is beaten or not ready. */
  String withLessWork() {
    Optional<String> winner = standings().leader().map(Contender::sampler);
    Map<String, List<String>> others = new LinkedHashMap<>();
    results.stream()
        .map(Budgets::work)
        .filter(work -> work > 0)
        .distinct()
        .sorted()
        .forEach(
            work -> {
              List<String> best = standings(work).best().stream().map(Contender::sampler).toList();
              if (winner.map(name -> !best.contains(name)).orElse(!best.isEmpty())) {
                others
                    .computeIfAbsent(
                        best.isEmpty() ? "none" : best.get(0), unused -> new ArrayList<>())
                    .add(moves(work));
              }
            });
    return others.entrySet().stream()
        .map(each -> each.getKey() + " at " + String.join(" and ", each.getValue()))
        .collect(Collectors.joining("; "));
  }

  /**
   * log₁₀ of a cost, with its 95% interval. An error that is only rounding would flatten every
   * other curve.
   */
  static Chart.Mark mark(double x, Contender contender) {
    if (contender.exact()) {
      return Chart.Mark.at(x, Double.NaN);
    }
    Ratio cost = contender.cost().overUnlike(UNIT);
    return new Chart.Mark(
        x,
        Math.log10(cost.value()),
        Math.log10(cost.low()),
        Math.log10(cost.high()),
        !contender.trusted());
  }

  /** Empty unless they were raced. */
  Optional<Chart> chart(Optional<Provenance> run) {
    List<JmhResult> raced = results.stream().filter(JmhResult::isRaced).toList();
    String exact =
        standings().all().stream()
            .filter(Contender::exact)
            .map(Contender::sampler)
            .collect(Collectors.joining(", "));
    return Optional.of(raced)
        .filter(some -> !some.isEmpty())
        .map(
            some ->
                new Chart(
                        "Cost against budget at " + question.label(),
                        "Lower is better. A flat curve is noise, a rising one is bias, and a falling one is a sampler that learns. Hollow points cannot be used at that budget. Bars are 95% intervals."
                            + (exact.isEmpty()
                                ? ""
                                : " Left out where exact to rounding: " + exact + "."),
                        "log₁₀ CPU seconds of a trial",
                        question.costAxis(),
                        Chart.Series.grouped(
                            some,
                            result -> result.param("sampler"),
                            result ->
                                mark(Math.log10(result.score("cpu_seconds")), contender(result))),
                        List.of())
                    .madeBy(Commands.rank(run, List.of(this))));
  }
}
