package org.tiltbench.validation.internal.catalogue;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tiltbench.reference.internal.ExactSolution;
import org.tiltbench.samplers.Model;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.internal.Bins;
import org.tiltbench.samplers.internal.Reach;
import org.tiltbench.samplers.markov.MarkovSystem;

/**
 * A system with its observable, its observation time and its exact answers.
 *
 * @param support every value that Q can take in that time, if they are finitely many
 * @param solver makes the exact solution, which a system too large to solve refuses
 * @param stepped makes the exact solution of the integrator's steps, where there are any
 */
public record Problem(
    Choice choice,
    Model model,
    double time,
    Question.@Nullable Span support,
    Scope scope,
    Supplier<ExactSolution> solver,
    Optional<Supplier<ExactSolution>> stepped) {

  /** A problem whose dynamics is simulated exactly. */
  Problem(
      Choice choice,
      Model model,
      double time,
      Question.@Nullable Span support,
      Scope scope,
      Supplier<ExactSolution> solver) {
    this(choice, model, time, support, scope, solver, Optional.empty());
  }

  /**
   * How far into the rare events this problem is taken.
   *
   * @param lambdas the benchmarks' tilts, ascending
   * @param checked the tilts that validation stays within
   * @param depth the smallest probability that is validated
   */
  public record Scope(List<Double> lambdas, Reach checked, double depth) {
    Scope(List<Double> lambdas, double depth) {
      this(lambdas, Reach.of(lambdas, 1), depth);
    }

    public double lowest() {
      return lambdas.get(0);
    }

    public double highest() {
      return lambdas.get(lambdas.size() - 1);
    }
  }

  public ExactSolution exact() {
    return solver.get();
  }

  public Problem withModel(Model other) {
    return new Problem(choice, other, time, support, scope, solver, stepped);
  }

  /** The bins of a distribution. */
  public Bins bins() {
    return new Bins(((MarkovSystem) model).bin());
  }

  /** Whether the long-time limit has an exact answer. That of a growing system has none. */
  public boolean hasLimit() {
    return ((MarkovSystem) model).stationary();
  }
}
