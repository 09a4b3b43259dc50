package org.tiltbench.reports.internal.page;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltbench.reports.internal.Source;
import org.tiltbench.reports.internal.text.Groups;
import org.tiltbench.reports.internal.text.Table;
import org.tiltbench.results.internal.stored.ExactResult;
import org.tiltbench.results.internal.stored.Figure;
import org.tiltbench.results.internal.stored.Labels;
import org.tiltbench.results.internal.stored.Quantity;
import org.tiltbench.results.internal.stored.SampleResult;

/**
 * What users' own {@code sample} and {@code exact} stored, with estimates over the exact curve
 * wherever both were given.
 */
record AnswerCharts(List<Value> values, String command) {
  private static final String EXACT = "exact";
  private static final double WRONG = 5;
  private static final int MOST_CHARTS = 12;
  private static final String BARS =
      "Bars are one standard error, and hollow points are flagged as unreliable.";

  /**
   * One number. The problem's label fixes a finite time, so only the limit has to be told apart.
   */
  record Value(
      String problem,
      Quantity quantity,
      boolean limit,
      double at,
      String by,
      double value,
      double stderr,
      boolean reliable) {
    List<Object> kind() {
      return List.of(quantity, limit);
    }

    List<Object> question() {
      return List.of(problem, quantity, limit, at);
    }

    boolean exact() {
      return by.equals(EXACT);
    }

    /** Probabilities are stored as natural logarithms. */
    Chart.Mark mark(double x) {
      double unit = axis().startsWith("log") ? Math.log(10) : 1;
      return Chart.Mark.around(x, value / unit, Double.isFinite(stderr) ? stderr / unit : 0)
          .hollowIf(!reliable);
    }

    String variable() {
      return switch (quantity) {
        case PSI, FINITE_TIME_PSI -> "λ";
        case LOG_P -> "Q";
        case LOG_TAIL -> "r";
        case RATE -> "Q / T";
        case LOG_REACH -> "";
      };
    }

    String axis() {
      return switch (quantity) {
        case PSI -> "ψ";
        case FINITE_TIME_PSI -> "ψ_T";
        case LOG_P -> "log₁₀ P(Q)";
        case LOG_TAIL -> "log₁₀ P(Q > r)";
        case LOG_REACH -> "log₁₀ P(event)";
        case RATE -> limit ? "I" : "I_T";
      };
    }

    String name() {
      return Chart.Axis.of(axis()).title();
    }
  }

  static AnswerCharts of(List<Source> sources) {
    List<Value> values = new ArrayList<>();
    Set<List<Object>> known = new HashSet<>();
    List<Source> own = sources.stream().filter(source -> !source.answers().isEmpty()).toList();
    for (Source source : own) {
      for (ExactResult.Answer answer :
          source.answers().exact().map(ExactResult::answers).orElse(List.of())) {
        answer.points().stream()
            .map(
                point ->
                    new Value(
                        plain(answer.problem()),
                        answer.quantity(),
                        Double.isInfinite(answer.time()),
                        point.at(),
                        EXACT,
                        point.value(),
                        0,
                        true))
            .filter(value -> known.add(value.question()))
            .forEach(values::add);
      }
      for (SampleResult sample : source.answers().samples()) {
        sample
            .points()
            .forEach(
                point ->
                    values.add(
                        new Value(
                            plain(sample.problem()),
                            sample.quantity(),
                            Double.isInfinite(sample.time()),
                            point.at(),
                            sample.sampler(),
                            point.estimate(),
                            point.stderr(),
                            point.reliable())));
      }
    }
    return new AnswerCharts(values, Commands.reading("report", own));
  }

  /** A table is the same with and without ./ in front. */
  private static String plain(String problem) {
    return problem.replaceFirst("^('?)\\./", "$1");
  }

  AnswerCharts ofProblem(String name) {
    return new AnswerCharts(
        values.stream().filter(value -> Labels.name(value.problem()).equals(name)).toList(),
        command);
  }

  /** Of each estimate that has an exact value, in its error bars. */
  private Map<Value, Double> misses() {
    Map<List<Object>, Double> exact =
        values.stream()
            .filter(Value::exact)
            .collect(Collectors.toMap(Value::question, Value::value, (first, same) -> first));
    Map<Value, Double> misses = new LinkedHashMap<>();
    for (Value one : values) {
      Double right = exact.get(one.question());
      if (!one.exact() && right != null) {
        misses.put(
            one,
            right == one.value()
                ? 0
                : (one.value() - right)
                    / Math.hypot(one.stderr(), 1e-11 * Math.abs(right) + 1e-14));
      }
    }
    return misses;
  }

  Optional<Headline> headline() {
    List<Value> estimates = values.stream().filter(value -> !value.exact()).toList();
    long reliable = estimates.stream().filter(Value::reliable).count();
    OptionalDouble furthest =
        misses().entrySet().stream()
            .filter(each -> each.getKey().reliable())
            .mapToDouble(each -> Math.abs(each.getValue()))
            .max();
    return estimates.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Headline(
                reliable
                    + " of "
                    + estimates.size()
                    + " estimates are marked reliable."
                    + (furthest.isPresent()
                        ? " The furthest of those from an exact value is "
                            + Table.rounded(furthest.getAsDouble(), 2)
                            + " error bars off."
                        : ""),
                reliable == estimates.size() && furthest.orElse(0) <= WRONG,
                ""));
  }

  Table table() {
    Map<Value, Double> misses = misses();
    return new Table(
        List.of(
            "problem", "quantity", "at", "by", "value", "stderr", "reliable", "error_in_stderrs"),
        values.stream()
            .map(
                one ->
                    List.of(
                        one.problem(),
                        one.quantity().label(),
                        one.variable().isEmpty() ? Table.BLANK : one.at(),
                        one.by(),
                        one.value(),
                        one.exact() ? Table.BLANK : one.stderr(),
                        one.exact() ? Table.BLANK : one.reliable(),
                        misses.containsKey(one) ? misses.get(one) : Table.BLANK))
            .toList());
  }

  /**
   * Against each swept parameter, and then against λ, Q or r. The table holds what is past the most
   * charts of a kind.
   */
  List<Section.Gallery> galleries() {
    Map<Value, Double> misses = misses();
    List<Section.Gallery> galleries = new ArrayList<>();
    Set<String> sweptProblems = new HashSet<>();
    for (Swept swept : Swept.among(values.stream().map(Value::problem))) {
      sweptProblems.addAll(swept.values().keySet());
      List<List<Value>> points =
          grouped(
              values.stream().filter(one -> swept.values().containsKey(one.problem())),
              one -> List.of(one.kind(), one.at()));
      // A fine exact curve has many points that nobody sampled.
      boolean sampled = points.stream().flatMap(List::stream).anyMatch(one -> !one.exact());
      galleries.add(
          new Section.Gallery(
              swept.rest(),
              spaced(
                      points.stream()
                          .filter(
                              same ->
                                  same.stream().map(Value::problem).distinct().count() > 1
                                      && !(sampled && same.stream().allMatch(Value::exact)))
                          .toList())
                  .map(
                      same ->
                          chart(
                              " against "
                                  + swept.parameter()
                                  + (same.get(0).variable().isEmpty()
                                      ? ""
                                      : " at "
                                          + same.get(0).variable()
                                          + " = "
                                          + Table.rounded(same.get(0).at(), 6)),
                              swept.axis(),
                              same,
                              one -> swept.place(one.problem()),
                              misses))
                  .toList()));
    }
    List<List<Value>> curves = grouped(values.stream(), one -> List.of(one.problem(), one.kind()));
    curves.removeIf(
        curve ->
            (sweptProblems.contains(curve.get(0).problem()) || curve.get(0).variable().isEmpty())
                && curve.stream().allMatch(one -> one.at() == curve.get(0).at()));
    for (List<List<Value>> family :
        grouped(
            curves.stream(),
            curve -> List.of(Labels.name(curve.get(0).problem()), curve.get(0).kind()))) {
      spaced(family)
          .forEach(
              curve ->
                  galleries.add(
                      new Section.Gallery(
                          curve.get(0).problem(),
                          List.of(chart("", curve.get(0).variable(), curve, Value::at, misses)))));
    }
    return galleries;
  }

  private static <T> List<List<T>> grouped(Stream<T> items, Function<T, Object> key) {
    return new ArrayList<>(items.collect(Groups.by(key)).values());
  }

  private static <T> Stream<T> spaced(List<T> all) {
    return all.size() <= MOST_CHARTS
        ? all.stream()
        : IntStream.range(0, MOST_CHARTS)
            .mapToObj(i -> all.get(i * (all.size() - 1) / (MOST_CHARTS - 1)));
  }

  private Chart chart(
      String title,
      String across,
      List<Value> shown,
      ToDoubleFunction<Value> place,
      Map<Value, Double> misses) {
    List<Chart.Series> series = new ArrayList<>();
    List<Chart.Series> residuals = new ArrayList<>();
    for (List<Value> own : grouped(shown.stream(), Value::by)) {
      Value first = own.get(0);
      series.add(
          new Chart.Series(
              first.by(),
              first.exact() ? Figure.Style.EXACT : Figure.Style.POINTS,
              own.stream().map(one -> one.mark(place.applyAsDouble(one))).toList()));
      List<Chart.Mark> errors =
          own.stream()
              .filter(misses::containsKey)
              .map(
                  one ->
                      Chart.Mark.at(place.applyAsDouble(one), misses.getOrDefault(one, 0.0))
                          .hollowIf(!one.reliable()))
              .toList();
      if (!errors.isEmpty()) {
        residuals.add(new Chart.Series(first.by(), Figure.Style.POINTS, errors));
      }
    }
    return new Chart(
            shown.get(0).name() + title,
            shown.stream().allMatch(Value::exact)
                ? "The exact answer."
                : BARS + (residuals.isEmpty() ? "" : " Below is the error in those units."),
            across,
            shown.get(0).axis(),
            series,
            residuals)
        .madeBy(command);
  }
}
