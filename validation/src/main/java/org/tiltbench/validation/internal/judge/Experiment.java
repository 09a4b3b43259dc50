package org.tiltbench.validation.internal.judge;

import java.util.ArrayList;
import java.util.List;
import org.tiltbench.samplers.Cost;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.catalogue.Design;
import org.tiltbench.validation.internal.catalogue.Driver;
import org.tiltbench.validation.internal.catalogue.ExactAnswers;
import org.tiltbench.validation.internal.catalogue.Problem;
import org.tiltbench.validation.internal.catalogue.Profile;
import org.tiltbench.validation.internal.catalogue.SamplerEntry;
import org.tiltbench.validation.internal.results.Check;
import org.tiltbench.validation.internal.results.Interruption;
import org.tiltbench.validation.internal.results.Outcome;
import org.tiltbench.validation.internal.results.Quantity;
import org.tiltbench.validation.internal.results.Verdict;
import org.tiltbench.validation.internal.trial.Recipe;
import org.tiltbench.validation.internal.trial.Trial;
import org.tiltbench.validation.internal.trial.TrialRunner;

/**
 * Replicas of one design, and the checks on them.
 *
 * @param fault the name of the planted fault, or empty
 * @param subject what is judged: the design's sampler, or a sabotaged copy of it
 */
public record Experiment(
    Problem problem,
    SamplerEntry entry,
    Design design,
    String fault,
    Driver subject,
    TrialRunner runner) {
  public Experiment(
      Problem problem, SamplerEntry entry, Design design, String fault, Driver subject) {
    this(problem, entry, design, fault, subject, TrialRunner.LOCAL);
  }

  public Experiment on(TrialRunner other) {
    return new Experiment(problem, entry, design, fault, subject, other);
  }

  /** With no fault. */
  Experiment sound() {
    return fault.isEmpty() ? this : of(problem, entry, design).on(runner);
  }

  List<List<Estimate>> replicas(Question question, int count, Run run) {
    return runner.results(
        Trial.replicas(
            new Recipe(problem.choice().label(), design.sampler().label(), fault),
            subject,
            question,
            count,
            run),
        run.workers());
  }

  public static Experiment of(Problem problem, Design design) {
    return of(problem, Catalogue.samplerEntry(design.sampler().name()), design);
  }

  public static Experiment of(Problem problem, SamplerEntry entry, Design design) {
    return new Experiment(problem, entry, design, "", entry.driver(problem, design.sampler()));
  }

  public String name() {
    return problem.choice().label() + " / " + design.sampler().label() + " / " + quantity().label();
  }

  private Quantity quantity() {
    return Quantity.of(design.question());
  }

  /**
   * The tails of one simulation hold each other, and all that MBAR gives shares its errors of ln Z.
   */
  private boolean joint() {
    return quantity() == Quantity.LOG_TAIL || (!quantity().isTilted() && entry.joinsBins());
  }

  /** A crash becomes the verdict {@code error}, so that it loses no other result. */
  public Outcome run(Seed root, Profile profile, Workers workers) {
    try {
      Measurement measured = measure(root.child(name()), profile, workers);
      List<Evidence> points = measured.points();
      return outcome(
          points.get(0).replicas().size(),
          measured.cost(),
          points.stream().map(this::pooled).toList(),
          checks(points));
    } catch (Interruption e) {
      throw e;
    } catch (RuntimeException e) {
      return outcome(
          0,
          Cost.NONE,
          List.of(),
          List.of(new Check(Judge.EXACT, Verdict.ERROR, e.toString(), List.of())));
    }
  }

  private record Measurement(List<Evidence> points, Cost cost) {}

  private Measurement measure(Seed seed, Profile profile, Workers workers) {
    List<ExactAnswers.Point> exact = ExactAnswers.whereKnown(problem.exact(), design.question());
    double scale =
        quantity().isTilted() || quantity() == Quantity.RATE
            ? Design.psiScale(exact.stream().mapToDouble(ExactAnswers.Point::value), problem)
            : 1;
    double tolerance = profile.fineness() * design.tolerance() * scale;
    int replicas = Judge.replicas(exact.size(), joint());
    double widthPerStderr =
        2 * Interval.critical(replicas, Judge.FALSE_FAILURE / exact.size()) / Math.sqrt(replicas);

    List<Evidence> points = new ArrayList<>();
    Cost cost = Cost.NONE;
    for (Part part : Part.split(this, exact, tolerance)) {
      Sizing sizing = Sizing.of(part, widthPerStderr, profile, seed.child("pilot"), workers);
      List<Evidence> real = part.gather(this, replicas, new Run(seed, sizing.work(), workers));
      points.addAll(real);
      cost = cost.plus(sizing.pilotCost()).plus(real.get(0).cost());
    }
    return new Measurement(points, cost);
  }

  private List<Check> checks(List<Evidence> points) {
    Judge judge = new Judge(design.question(), points, joint());
    List<Check> checks = new ArrayList<>();
    checks.add(judge.exact());
    if (quantity() == Quantity.PSI) {
      problem
          .exact()
          .affinity()
          .ifPresent(affinity -> judge.symmetry(affinity).ifPresent(checks::add));
    }
    checks.add(entry.replicasAlike() ? judge.errorBars() : judge.unequalErrorBars());
    return checks;
  }

  private Outcome.Point pooled(Evidence point) {
    Estimate pooled = point.pooled(design.question());
    Diagnostics seen = pooled.diagnostics();
    return new Outcome.Point(
        pooled.at(),
        point.target().exact().value(),
        pooled.value(),
        pooled.stderr(),
        seen.settings(),
        seen.values(),
        seen.series());
  }

  private Outcome outcome(int replicas, Cost cost, List<Outcome.Point> points, List<Check> checks) {
    return new Outcome(
        problem.choice().label(),
        design.sampler().label(),
        fault,
        quantity(),
        design.question().time(),
        replicas,
        cost.work(),
        cost.cpuSeconds(),
        points,
        checks);
  }
}
