package org.tiltbench.validation.internal.judge;

import java.util.ArrayList;
import java.util.List;
import org.tiltbench.results.internal.stored.Check;
import org.tiltbench.results.internal.stored.Interruption;
import org.tiltbench.results.internal.stored.Outcome;
import org.tiltbench.results.internal.stored.Verdict;
import org.tiltbench.samplers.Cost;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.plans.Design;
import org.tiltbench.validation.internal.plans.Plan;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.questions.Driver;
import org.tiltbench.validation.internal.questions.ExactPoint;
import org.tiltbench.validation.internal.questions.Query;
import org.tiltbench.validation.internal.run.Recipe;
import org.tiltbench.validation.internal.run.Trial;
import org.tiltbench.validation.internal.run.TrialRunner;

/**
 * Replicas of one design, and the checks on them.
 *
 * @param fault the name of the planted fault, or empty
 * @param subject what is judged: the design's sampler, or a sabotaged copy of it
 */
public record Experiment(
    Problem problem, Plan plan, Design design, String fault, Driver subject, TrialRunner runner) {
  public Experiment(Problem problem, Plan plan, Design design, String fault, Driver subject) {
    this(problem, plan, design, fault, subject, TrialRunner.LOCAL);
  }

  public Experiment on(TrialRunner other) {
    return new Experiment(problem, plan, design, fault, subject, other);
  }

  /** With no fault. */
  Experiment sound() {
    return fault.isEmpty() ? this : of(problem, plan, design).on(runner);
  }

  List<List<Estimate>> replicas(Query query, int count, Run run) {
    return runner.results(
        Trial.replicas(
            new Recipe(problem.choice().label(), design.sampler().label(), fault),
            subject,
            query,
            count,
            run),
        run.workers());
  }

  public static Experiment of(Problem problem, Plan plan, Design design) {
    return new Experiment(problem, plan, design, "", plan.driver(problem, design.sampler()));
  }

  public String name() {
    return problem.choice().label()
        + " / "
        + design.sampler().label()
        + " / "
        + design.query().quantity().label();
  }

  boolean joint() {
    return design.query().joint(plan.joinsBins());
  }

  /** A crash becomes the verdict {@code error}, so that it loses no other result. */
  public Outcome run(Seed root, Profile profile, Workers workers) {
    try {
      Measurement measured = measure(root.child(name()), profile, workers);
      List<Evidence> points = measured.points();
      List<Check> checks = checks(points, profile);
      if (design.query().separate()) {
        checks.addAll(
            MotionChecks.of(problem, root.child(name()).child("twin"), profile.falseFailure()));
      }

      return outcome(
          points.get(0).replicas().size(),
          measured.cost(),
          points.stream().map(this::pooled).toList(),
          checks);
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
    List<ExactPoint> exact = design.query().exactWhereKnown(problem.exact());
    double scale =
        design.query().scale(exact.stream().mapToDouble(ExactPoint::value), problem.time());
    double tolerance = profile.fineness() * design.tolerance() * scale;
    int replicas = Judge.replicas(exact.size(), joint());
    double widthPerStderr =
        2
            * Interval.critical(replicas, profile.falseFailure() / exact.size())
            / Math.sqrt(replicas);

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

  private List<Check> checks(List<Evidence> points, Profile profile) {
    Judge judge = new Judge(design.query(), points, joint(), profile.falseFailure());
    List<Check> checks = new ArrayList<>();
    checks.add(judge.exact());
    design
        .query()
        .affinity(problem.exact())
        .ifPresent(affinity -> judge.symmetry(affinity).ifPresent(checks::add));
    checks.add(plan.replicasAlike() ? judge.errorBars() : judge.unequalErrorBars());
    return checks;
  }

  private Outcome.Point pooled(Evidence point) {
    Estimate pooled = point.pooled(design.query());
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
        design.query().quantity(),
        design.query().time(),
        replicas,
        cost.work(),
        cost.cpuSeconds(),
        points,
        checks);
  }
}
