package org.tiltbench.validation.internal.problems;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.samplers.Model;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.internal.Bins;
import org.tiltbench.samplers.internal.Lazy;
import org.tiltbench.samplers.internal.Reach;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.internal.choices.Choice;

/**
 * A system with its observable, its observation time and its exact answers.
 *
 * @param support every value that Q can take in that time, if they are finitely many
 * @param solver makes the exact solution, which a system too large to solve refuses
 */
public record Problem(
    Choice choice,
    Model model,
    double time,
    Question.@Nullable Span support,
    Scope scope,
    Supplier<ExactSolution> solver,
    List<Trait> traits) {

  public Problem(
      Choice choice,
      Model model,
      double time,
      Question.@Nullable Span support,
      Scope scope,
      Supplier<ExactSolution> solver) {
    this(choice, model, time, support, scope, new Lazy<>(solver), List.of());
  }

  /**
   * How far into the rare events this problem is taken.
   *
   * @param lambdas the benchmarks' tilts, ascending
   * @param checked the tilts that validation stays within
   * @param depth the smallest probability that is validated
   */
  public record Scope(List<Double> lambdas, Reach checked, double depth) {
    public Scope(List<Double> lambdas, double depth) {
      this(lambdas, Reach.of(lambdas, 1), depth);
    }

    public double lowest() {
      return lambdas.get(0);
    }

    public double highest() {
      return lambdas.get(lambdas.size() - 1);
    }
  }

  /** The bins between a model's bounds on Q, if it has both and they are not too far apart. */
  public static Question.@Nullable Span supportOf(Model model, double time) {
    double lowest = model.extremeCurrent(false, time);
    // A continuous Q never lands on its bound, which may be the edge of a bin.
    double highest =
        model.extremeCurrent(true, time) - (model.continuous() ? 1e-6 * model.bin() : 0);
    return (highest - lowest) / model.bin() < Require.MOST_BINS - 2
        ? new Bins(model.bin()).holding(lowest, highest)
        : null;
  }

  public ExactSolution exact() {
    return solver.get();
  }

  public Problem named(Choice other) {
    return new Problem(other, model, time, support, scope, solver, traits);
  }

  public Problem withModel(Model other) {
    return new Problem(choice, other, time, support, scope, solver, traits);
  }

  /** With another solution, and none of the traits that the first one came with. */
  public Problem solvedBy(ExactSolution other) {
    return new Problem(choice, model, time, support, scope, () -> other);
  }

  public Problem with(Trait... more) {
    return new Problem(
        choice,
        model,
        time,
        support,
        scope,
        solver,
        Stream.concat(traits.stream(), Stream.of(more)).toList());
  }

  public <T extends Trait> Optional<T> trait(Class<T> kind) {
    return traits.stream().filter(kind::isInstance).map(kind::cast).findFirst();
  }

  public boolean is(Trait.Mark mark) {
    return traits.contains(mark);
  }

  public boolean offers(Class<? extends ExactSolution> part) {
    return exact().offer(part).isPresent();
  }

  /** Whether the ends of a path can hold so much of Q that a moment of exp(Q) is infinite. */
  public boolean hasHeavyEnds() {
    return model.mayDiverge(Require.LARGEST_TILT) || model.mayDiverge(-Require.LARGEST_TILT);
  }

  /** Whether it states an event. Its time is then that event's limit, which may be infinite. */
  public boolean hasEvent() {
    return trait(Trait.Stated.class).isPresent();
  }

  /** The bins of a distribution. */
  public Bins bins() {
    return new Bins(model.bin());
  }

  /** Whether ψ is asked in the long-time limit, or only at a finite time. */
  public boolean hasLimit() {
    return model.hasLimit();
  }
}
