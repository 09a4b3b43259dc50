package org.tiltbench.reports.internal.page;

import static org.tiltbench.reports.internal.text.Table.BLANK;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.gate.GateTables;
import org.tiltbench.reports.internal.gate.Ratio;
import org.tiltbench.reports.internal.gate.SquareMean;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.jmh.Subject;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.results.internal.stored.Labels;
import org.tiltbench.results.internal.stored.Verdict;

/** For each problem and λ: the cheapest sampler that can be trusted, and those that cannot. */
public final class Ranking {
  static final String NOTE =
      "The sampler with the least CPU seconds × squared error of ψ, and how many times as much the next one costs, with a 95% interval."
          + " It holds at the budget of the benchmarks: with more work, more samplers can be trusted."
          + " A sampler is not trusted if it fails validation on the problem, if it flags most of its own trials,"
          + " or if over a quarter of them miss the exact value by four error bars.";

  private static final double FURTHEST_MISS = 4;

  private final Set<List<String>> failed;

  private Ranking(List<Source> sources) {
    failed =
        sources.stream()
            .flatMap(source -> source.real().stream())
            .filter(outcome -> outcome.standing().compareTo(Verdict.ERROR) >= 0)
            .map(outcome -> pair(outcome.problem(), outcome.sampler()))
            .collect(Collectors.toSet());
  }

  /** Without their changes, since validation may use a smaller stand-in. */
  private static List<String> pair(String problem, String sampler) {
    return List.of(Labels.words(problem).get(0), Labels.words(sampler).get(0));
  }

  /** For people. */
  public static Table of(Source source) {
    return brief(of(List.of(source)));
  }

  /** Without the ends of the interval as numbers, which are for programs. */
  static Table brief(Table ranking) {
    return ranking.keeping(column -> !column.startsWith("factor_"));
  }

  /**
   * Over several results, the newest first. Of a benchmark that two of them hold, the first counts.
   */
  static Table of(List<Source> sources) {
    Ranking ranking = new Ranking(sources);
    Set<Subject> seen = new HashSet<>();
    Map<List<Object>, List<JmhResult>> points =
        sources.stream()
            .flatMap(
                source ->
                    Stream.concat(source.accuracy().stream(), OutsideCosts.of(source).stream()))
            .filter(result -> seen.add(result.subject().without("seed", "work")))
            .collect(
                Collectors.groupingBy(
                    result -> List.<Object>of(result.param("problem"), result.lambda()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return new Table(
        List.of(
            "problem",
            "lambda",
            "cheapest",
            "factor",
            "factor_low",
            "factor_high",
            "interval",
            "next",
            "not_trusted"),
        points.values().stream().map(ranking::row).toList());
  }

  private List<Object> row(List<JmhResult> results) {
    List<JmhResult> trusted =
        results.stream()
            .filter(result -> distrust(result).isEmpty())
            .sorted(
                Comparator.comparingDouble(
                    result -> result.exactToRounding() ? 0 : result.score("cost_seconds")))
            .toList();
    List<Object> row =
        new ArrayList<>(
            List.of(
                results.get(0).param("problem"),
                results.get(0).lambda(),
                trusted.isEmpty() ? "none" : trusted.get(0).param("sampler")));
    row.addAll(
        trusted.size() < 2
            ? List.of(BLANK, BLANK, BLANK, "", "")
            : lead(trusted.get(0), trusted.get(1)));
    Map<String, String> reasons =
        results.stream()
            .filter(result -> !distrust(result).isEmpty())
            .collect(
                Collectors.groupingBy(
                    this::distrust,
                    TreeMap::new,
                    Collectors.mapping(
                        result -> result.param("sampler"), Collectors.joining(", "))));
    row.add(
        reasons.entrySet().stream()
            .map(each -> each.getKey() + ": " + each.getValue())
            .collect(Collectors.joining("; ")));
    return row;
  }

  private static List<Object> lead(JmhResult best, JmhResult next) {
    if (best.exactToRounding()) {
      return List.of(
          BLANK,
          BLANK,
          BLANK,
          next.exactToRounding() ? "both exact" : "exact",
          next.param("sampler"));
    }
    Ratio ratio =
        SquareMean.of(next.metric("cost_seconds"))
            .over(SquareMean.of(best.metric("cost_seconds")), 0.025);
    return List.of(
        ratio.value(),
        ratio.low(),
        ratio.high(),
        GateTables.interval(ratio) + (ratio.low() > 1 ? "" : " (a tie)"),
        next.param("sampler"));
  }

  /** Empty if there is no reason for it. */
  private String distrust(JmhResult result) {
    if (failed.contains(pair(result.param("problem"), result.param("sampler")))) {
      return "failed validation";
    }
    if (result.flagged()) {
      return "flagged";
    }
    List<Double> errors =
        result.secondary().containsKey("error_in_stderrs")
            ? result.metric("error_in_stderrs").samples()
            : List.of();
    return 4 * errors.stream().filter(error -> Math.abs(error) > FURTHEST_MISS).count()
            > errors.size()
        ? "wrong and not flagged"
        : "";
  }
}
