package org.tiltbench.figures.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tiltbench.results.internal.stored.Figure;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Digits;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.ExactPoint;

/** Runs what one paper's figures need, each on a stream named after it. */
record Studio(String paper, Profile profile, Seed seed, Workers workers) {
  /** Whether the paper's own sizes are affordable. */
  boolean fullSize() {
    return profile == Profile.PAPER;
  }

  static Problem problem(String label) {
    return Catalogue.problem(Choice.parse(label));
  }

  /** {@code count} evenly spaced values, both ends included. */
  static List<Double> grid(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> (from * (count - 1 - i) + to * i) / (count - 1))
        .toList();
  }

  /** The same with other streams, for one of several like runs. */
  Studio numbered(int index) {
    return new Studio(paper, profile, seed.child(index), workers);
  }

  Seed seedOf(Problem problem, String purpose) {
    return seed.child(problem.choice().label()).child(purpose);
  }

  /** {@code work} is that of the quick profile. */
  List<Estimate> sample(Problem problem, String sampler, Question question, double work) {
    return Catalogue.driver(problem, Choice.parse(sampler))
        .estimate(question, new Run(seedOf(problem, sampler), work * profile.effort(), workers));
  }

  /** Estimates in units of {@code unit}, which may be negative. */
  static Figure.Curve measured(String name, List<Estimate> estimates, double unit) {
    return new Figure.Curve(
        name,
        Figure.Style.POINTS,
        estimates.stream()
            .filter(e -> Double.isFinite(e.value()))
            .map(
                e ->
                    new Figure.Point(
                        e.at(), e.value() / unit, e.stderr() / Math.abs(unit), !e.reliable()))
            .toList());
  }

  static Figure.Curve exact(List<ExactPoint> points, double unit) {
    return new Figure.Curve(
        "exact",
        Figure.Style.EXACT,
        points.stream().map(p -> Figure.Point.at(p.at(), p.value() / unit)).toList());
  }

  static Figure.Curve line(String name, List<Double> at, DoubleUnaryOperator function) {
    return new Figure.Curve(
        name,
        Figure.Style.TRACE,
        at.stream().map(x -> Figure.Point.at(x, function.applyAsDouble(x))).toList());
  }

  /** Two of a sampler's diagnostic series, one against the other. */
  static Figure.Curve series(String name, Estimate estimate, String across, String up) {
    List<Double> x = estimate.diagnostics().series().getOrDefault(across, List.of());
    List<Double> y = estimate.diagnostics().series().getOrDefault(up, List.of());
    return new Figure.Curve(
        name,
        Figure.Style.JOINED,
        IntStream.range(0, x.size()).mapToObj(i -> Figure.Point.at(x.get(i), y.get(i))).toList());
  }

  static double diagnostic(Estimate estimate, String name) {
    return Objects.requireNonNull(estimate.diagnostics().values().get(name), name);
  }

  /** A count to two digits, for a caption. */
  static String count(double value) {
    return String.format(Locale.ROOT, "%,.0f", Digits.two(value));
  }

  Figure plot(String title, String caption, String across, String up, List<Figure.Curve> curves) {
    return new Figure(paper, title, caption, across, up, curves, List.of(), 0);
  }

  /** Rows of occupations, or of spins, from the bottom up. */
  Figure picture(String title, String caption, String up, double height, List<double[]> rows) {
    List<String> raster =
        rows.stream()
            .map(
                row ->
                    Arrays.stream(row)
                        .mapToObj(cell -> cell == 0 ? "0" : cell > 0 ? "1" : "2")
                        .collect(Collectors.joining()))
            .toList();
    return new Figure(paper, title, caption, "site", up, List.of(), raster, height);
  }
}
