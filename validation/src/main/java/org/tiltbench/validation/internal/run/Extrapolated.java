package org.tiltbench.validation.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Cost;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.internal.Extrapolation;
import org.tiltbench.samplers.internal.Mean;
import org.tiltbench.samplers.internal.Replicas;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.validation.internal.choices.Typed;
import org.tiltbench.validation.internal.questions.PsiQuery;
import org.tiltbench.validation.plugin.Parameter;

/** ψ from runs at several sizes, extrapolated to an infinite one. */
public record Extrapolated(Sampling sampling, Axis axis) {
  /** What is finite in each run. */
  public enum Axis {
    WALKERS,
    TIME
  }

  private static final List<Double> SHARES = List.of(1.0, 0.7, 0.5, 0.35, 0.25);
  private static final int USUAL_WALKERS = 400;
  private static final int FEWEST_WALKERS = 16;

  /** Relaxation times in the shortest path, after which the error is 1/T but for a few percent. */
  private static final double SHORTEST_TIME = 3;

  public Extrapolated {
    if (!(sampling.problem().model() instanceof MarkovSystem) || !sampling.query().separate()) {
      throw new BadInputException("--extrapolate goes with --lambda, on a Markov system");
    }
    Require.limit(sampling.problem().model());
    if (axis == Axis.WALKERS && Double.isFinite(sampling.query().time())) {
      throw new BadInputException(
          "--extrapolate walkers is for the limit: at a finite time cloning has no bias to remove");
    }
    if (axis == Axis.WALKERS && !sampling.entry().has("walkers")) {
      throw new BadInputException(
          "--extrapolate walkers: " + sampling.sampler().name() + " has no walkers");
    }
  }

  /** The sizes share the work of each replica. */
  public List<Estimate> run(int replicas, Run run) {
    double[] sizes = sizes();
    List<List<Estimate>> runs = new ArrayList<>();
    for (int i = 0; i < sizes.length; i++) {
      runs.add(
          at(sizes[i])
              .run(
                  replicas,
                  new Run(
                      run.seed().child("size").child(i),
                      Math.max(1, run.work() / sizes.length),
                      run.workers())));
    }
    return IntStream.range(0, runs.get(0).size())
        .mapToObj(tilt -> join(sizes, runs.stream().map(one -> one.get(tilt)).toList()))
        .toList();
  }

  private MarkovSystem system() {
    return (MarkovSystem) sampling.problem().model();
  }

  /** The largest first. */
  private double[] sizes() {
    double smallest = SHARES.get(SHARES.size() - 1);
    if (axis == Axis.WALKERS) {
      String given = sampling.sampler().changes().getOrDefault("walkers", Parameter.AUTO);
      double most =
          given.equals(Parameter.AUTO) ? USUAL_WALKERS : (double) Typed.whole("walkers", given);
      Require.within("with --extrapolate, walkers", most, FEWEST_WALKERS, 1e9);
      return SHARES.stream().mapToDouble(share -> Math.rint(share * most)).toArray();
    }
    double least = system().discreteClock() ? 12 : 0;
    double asked = sampling.query().time();
    double longest =
        Double.isFinite(asked)
            ? asked
            : Math.max(least, Math.nextUp(SHORTEST_TIME * system().relaxationTime() / smallest));
    Require.within("with --extrapolate, the time", longest, least, 1e12);
    return SHARES.stream()
        .mapToDouble(
            share -> system().discreteClock() ? Math.ceil(share * longest) : share * longest)
        .toArray();
  }

  private Sampling at(double size) {
    return axis == Axis.WALKERS
        ? sampling.by(sampling.sampler().with("walkers", Require.plain(size)))
        : sampling.asking(PsiQuery.of(sampling.query().points(), size));
  }

  /**
   * The largest run's doubts stand, and over time every run's. Its estimate of its own bias does
   * not.
   */
  private Estimate join(double[] sizes, List<Estimate> runs) {
    Estimate largest = runs.get(0);
    Cost cost = Replicas.cost(runs.stream());
    Diagnostics.Builder diagnostics =
        largest.diagnostics().toBuilder()
            .bias(0)
            .setting(
                "sizes",
                Arrays.stream(sizes).mapToObj(Require::plain).collect(Collectors.joining("/")));
    if (runs.stream().anyMatch(one -> !Double.isFinite(one.value() + one.stderr()))) {
      return new Estimate(
          largest.at(),
          largest.value(),
          Double.POSITIVE_INFINITY,
          cost,
          diagnostics
              .doubtIf(true, "a run has no error bar, so nothing is extrapolated: use more work")
              .build());
    }
    Extrapolation fit =
        Extrapolation.of(
            Arrays.stream(sizes).map(size -> 1 / size).toArray(),
            runs.stream().map(one -> new Mean(one.value(), one.stderr())).toList());
    if (axis == Axis.TIME) {
      runs.forEach(
          one -> one.diagnostics().doubts().forEach(doubt -> diagnostics.doubtIf(true, doubt)));
      diagnostics.doubtIf(
          sizes[sizes.length - 1] < SHORTEST_TIME * system().relaxationTime(),
          "the shortest path is too short for the system to relax: give a longer --time");
    }
    diagnostics
        .value("unextrapolated", largest.value())
        .value("slope", fit.slope())
        .value("curvature", fit.curvature())
        .doubtIf(
            !fit.straight(),
            "the bias is not yet linear in 1/"
                + Typed.nameOf(axis)
                + ": use "
                + (axis == Axis.TIME ? "a longer --time" : "more walkers"));
    return new Estimate(
        largest.at(), fit.intercept().value(), fit.intercept().stderr(), cost, diagnostics.build());
  }
}
