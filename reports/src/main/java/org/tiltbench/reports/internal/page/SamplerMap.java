package org.tiltbench.reports.internal.page;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.tiltbench.reports.internal.text.Groups;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.results.internal.costs.Contender;
import org.tiltbench.results.internal.costs.Standings;
import org.tiltbench.results.internal.stored.Labels;

/** The cheapest sampler by problem and question, as the page's template takes it. */
final class SamplerMap {
  private SamplerMap() {}

  /**
   * A row for each problem.
   *
   * @param link gives the address of a problem's view from its name
   */
  static List<Map<String, Object>> rows(Ranking ranking, UnaryOperator<String> link) {
    return ranking.questions().stream()
        .filter(Budgets::advises)
        .collect(Groups.by(one -> one.question().problem()))
        .entrySet()
        .stream()
        .map(
            problem ->
                Map.of(
                    "problem",
                    problem.getKey(),
                    "link",
                    link.apply(Labels.name(problem.getKey())),
                    "cells",
                    problem.getValue().stream()
                        .sorted(
                            Comparator.comparing((Budgets one) -> one.question().tail())
                                .thenComparingDouble(one -> one.question().at()))
                        .map(SamplerMap::cell)
                        .toList()))
        .toList();
  }

  private static Map<String, String> cell(Budgets budgets) {
    Standings standings = budgets.standings();
    return Map.of(
        "question",
        budgets.question().label(),
        "sampler",
        standings.leader().map(Contender::sampler).orElse("none"),
        "lead",
        lead(standings) + (budgets.withLessWork().isEmpty() ? "" : " *"));
  }

  private static String lead(Standings standings) {
    List<Contender> trusted = standings.trusted();
    if (trusted.isEmpty()) {
      return standings.all().stream().anyMatch(one -> one.trust() == Contender.Trust.NEEDS_WORK)
          ? "needs more work"
          : "can be trusted";
    }
    if (standings.best().size() > 1) {
      return "tied";
    }
    if (trusted.get(0).exact()) {
      return "exact";
    }
    return trusted.size() == 1
        ? "no other is ready"
        : "by "
            + Table.rounded(trusted.get(1).cost().overUnlike(trusted.get(0).cost()).low(), 2)
            + "× or more";
  }
}
