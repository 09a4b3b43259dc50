package org.tiltbench.reports.internal.page;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.gate.GateTables;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.jmh.Subject;
import org.tiltbench.reports.internal.text.Groups;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.results.internal.costs.Contender;
import org.tiltbench.results.internal.costs.Ratio;
import org.tiltbench.results.internal.costs.Standings;
import org.tiltbench.results.internal.stored.Labels;
import org.tiltbench.results.internal.stored.Provenance;
import org.tiltbench.results.internal.stored.Verdict;

/**
 * For each question: the cheapest sampler that can be used, those that need more work, and those
 * that cannot be trusted.
 */
public final class Ranking {
  private static final String NOTE =
      "The sampler with the least CPU seconds × squared error at the highest budget, and how many times as much the next one costs, with a 95% interval."
          + " A sampler needs more work if it flags most of its own trials. It is not trusted if it fails validation on the problem, or if over a quarter of its trials miss the exact value by four error bars with no flag.";

  public static final String TOO_SHORT =
      "These trials are too short for advice: at a real budget the order is often another. 'bench --rank' measures that.";

  private final List<Budgets> questions;

  private Ranking(List<Budgets> questions) {
    this.questions = questions;
  }

  List<Budgets> questions() {
    return questions;
  }

  /**
   * Over several results, the newest first. Of a benchmark that two of them hold, the first counts.
   * Questions whose trials are too short are left out, unless all are.
   */
  public static Ranking of(List<Source> sources) {
    Set<List<String>> failed =
        sources.stream()
            .flatMap(source -> source.real().stream())
            .filter(outcome -> outcome.standing().compareTo(Verdict.ERROR) >= 0)
            .map(outcome -> pair(outcome.problem(), outcome.sampler()))
            .collect(Collectors.toSet());
    Set<Subject> seen = new HashSet<>();
    Map<Budgets.Question, List<JmhResult>> results =
        sources.stream()
            .flatMap(
                source ->
                    Stream.concat(
                        source.benchmarks().stream()
                            .filter(result -> result.isRaced() || result.measuresAccuracy()),
                        OutsideCosts.of(source).stream()))
            .filter(result -> seen.add(result.subject().without("seed")))
            .collect(Groups.by(Budgets.Question::of));
    List<Budgets> all = new ArrayList<>();
    results.forEach(
        (question, own) -> {
          if (own.stream().anyMatch(JmhResult::isRaced)) {
            own.removeIf(JmhResult::measuresAccuracy);
          }
          all.add(
              new Budgets(
                  question, own, sampler -> failed.contains(pair(question.problem(), sampler))));
        });
    Ranking advice = new Ranking(all.stream().filter(Budgets::advises).toList());
    return advice.questions.isEmpty() ? new Ranking(all) : advice;
  }

  /** Without their changes, since validation may use a smaller stand-in. */
  private static List<String> pair(String problem, String sampler) {
    return List.of(Labels.name(problem), Labels.name(sampler));
  }

  boolean advises() {
    return questions.stream().anyMatch(Budgets::advises);
  }

  public boolean tooShort() {
    return !questions.isEmpty() && !advises();
  }

  Ranking ofProblem(String name) {
    return new Ranking(
        questions.stream()
            .filter(one -> Labels.name(one.question().problem()).equals(name))
            .toList());
  }

  List<Section> sections() {
    String note = tooShort() ? TOO_SHORT + " " + NOTE : NOTE;
    return List.of(
        new Section(
            tooShort() ? "The order in short trials" : "Which sampler to use for ψ",
            note,
            brief(false)),
        new Section(
            tooShort() ? "The same for tails" : "Which sampler to use for a tail",
            "For P(Q > r), or with no r the problem's event, whose error is relative. " + note,
            brief(true)));
  }

  /** For people: without the ends of the interval as numbers, and without empty columns. */
  public Table brief(boolean tails) {
    return table(tails).keeping(column -> !column.startsWith("factor_")).withoutEmptyColumns();
  }

  Table table(boolean tails) {
    return new Table(
        List.of(
            "problem",
            tails ? "r" : "lambda",
            "cheapest",
            "factor",
            "factor_low",
            "factor_high",
            "interval",
            "next",
            "not_trusted",
            "needs_more_work",
            "with_less_work",
            "work",
            "seconds"),
        questions.stream()
            .filter(one -> one.question().tail() == tails)
            .map(Ranking::row)
            .toList());
  }

  private static List<Object> row(Budgets budgets) {
    Standings standings = budgets.standings();
    List<Contender> trusted = standings.trusted();
    List<Object> row =
        new ArrayList<>(
            List.of(
                budgets.question().problem(),
                Double.isNaN(budgets.question().at()) ? Table.BLANK : budgets.question().at(),
                standings.leader().map(Contender::sampler).orElse("none")));
    row.addAll(
        trusted.size() < 2
            ? List.of(Table.BLANK, Table.BLANK, Table.BLANK, "", "")
            : lead(trusted.get(0), trusted.get(1)));
    row.add(
        Stream.of(Contender.Trust.INVALID, Contender.Trust.WRONG)
            .filter(trust -> !named(standings, trust).isEmpty())
            .map(trust -> trust.label() + ": " + named(standings, trust))
            .collect(Collectors.joining("; ")));
    row.add(named(standings, Contender.Trust.NEEDS_WORK));
    row.add(budgets.withLessWork());
    row.add(budgets.highest());
    row.add(
        standings
            .leader()
            .map(leader -> budgets.seconds(leader.sampler()))
            .filter(Double::isFinite)
            .<Object>map(seconds -> seconds)
            .orElse(Table.BLANK));
    return row;
  }

  private static String named(Standings standings, Contender.Trust trust) {
    return standings.all().stream()
        .filter(one -> one.trust() == trust)
        .map(Contender::sampler)
        .collect(Collectors.joining(", "));
  }

  private static List<Object> lead(Contender best, Contender next) {
    if (best.exact()) {
      return List.of(
          Table.BLANK,
          Table.BLANK,
          Table.BLANK,
          next.exact() ? "both exact" : "exact",
          next.sampler());
    }
    Ratio ratio = next.cost().overUnlike(best.cost());
    return List.of(
        ratio.value(),
        ratio.low(),
        ratio.high(),
        GateTables.interval(ratio) + (best.beats(next) ? "" : " (a tie)"),
        next.sampler());
  }

  /** Where each of these samplers stands on each question, as a multiple of the winner's cost. */
  public Table standings(Predicate<String> samplers) {
    List<List<Object>> rows = new ArrayList<>();
    for (Budgets budgets : questions) {
      Standings standings = budgets.standings();
      for (Contender one :
          standings.all().stream().filter(one -> samplers.test(one.sampler())).toList()) {
        Optional<Ratio> ratio =
            standings
                .leader()
                .filter(leader -> !leader.equals(one) && !leader.exact() && !one.exact())
                .map(leader -> one.cost().overUnlike(leader.cost()));
        String place =
            !one.trusted()
                ? one.trust().label()
                : standings.best().indexOf(one) == 0
                    ? "cheapest"
                    : standings.best().contains(one) ? "tied" : "beaten";
        rows.add(
            List.of(
                budgets.question().problem(),
                budgets.question().label().replace("λ", "lambda"),
                one.sampler(),
                place,
                ratio.<Object>map(Ratio::value).orElse(Table.BLANK),
                ratio.map(GateTables::interval).orElse(one.exact() ? "exact" : ""),
                one.trials(),
                budgets.seconds(one.sampler())));
      }
    }
    return new Table(
        List.of(
            "problem",
            "question",
            "sampler",
            "place",
            "cost_over_cheapest",
            "interval",
            "trials",
            "seconds"),
        rows);
  }

  /** Cost against budget for each question, and against each parameter that was swept. */
  List<Section.Gallery> charts(Optional<Provenance> run) {
    List<Section.Gallery> galleries = new ArrayList<>();
    for (Swept swept : Swept.among(questions.stream().map(one -> one.question().problem()))) {
      galleries.add(
          new Section.Gallery(
              swept.rest(),
              questions.stream()
                  .filter(one -> swept.values().containsKey(one.question().problem()))
                  .collect(Groups.by(one -> one.question().label()))
                  .values()
                  .stream()
                  .filter(same -> same.size() > 1)
                  .map(same -> against(swept, same).madeBy(Commands.rank(run, same)))
                  .toList()));
    }
    questions.forEach(
        one ->
            galleries.add(
                new Section.Gallery(one.question().problem(), one.chart(run).stream().toList())));
    return galleries;
  }

  private static Chart against(Swept swept, List<Budgets> same) {
    Budgets.Question question = same.get(0).question();
    return new Chart(
        "Cost against " + swept.parameter() + " at " + question.label(),
        "At the highest budget. Lower is better; hollow points cannot be used there, and errors that are only rounding are left out. Bars are 95% intervals.",
        swept.axis(),
        question.costAxis(),
        Chart.Series.grouped(
            same.stream()
                .flatMap(
                    one ->
                        one.standings().all().stream()
                            .map(
                                contender ->
                                    Map.entry(swept.place(one.question().problem()), contender)))
                .toList(),
            each -> each.getValue().sampler(),
            each -> Budgets.mark(each.getKey(), each.getValue())),
        List.of());
  }
}
