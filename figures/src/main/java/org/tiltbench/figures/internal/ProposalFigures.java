package org.tiltbench.figures.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tiltbench.reference.internal.boxmap.SamplingCosts;
import org.tiltbench.results.internal.stored.Figure;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.chaos.ChaoticSystem;
import org.tiltbench.samplers.internal.Lazy;
import org.tiltbench.validation.internal.problems.Problem;

/** What the proposals of Tapias, Sanders and Altmann cost: their figs. 1, 4 and 5. */
record ProposalFigures(Studio studio) {
  private static final double ERROR = 0.1;
  private static final double DIFFUSION = 0.17;
  private static final double MARGIN = 4.5;
  private static final String SAMPLES = "log₁₀ orbits for 10%";

  List<Supplier<Figure>> panels() {
    Lazy<List<Estimate>> mixed = new Lazy<>(() -> chains("chaos-mh"));
    return List.of(
        this::rayleigh,
        this::rayleighCosts,
        () -> locality(mixed.get()),
        () -> acceptance(mixed.get()),
        this::mapCosts,
        this::gasCosts);
  }

  private List<Double> mapTimes() {
    return studio.fullSize()
        ? List.of(8.0, 12.0, 16.0, 20.0, 30.0, 40.0)
        : List.of(8.0, 12.0, 16.0, 20.0);
  }

  private Figure rayleigh() {
    SamplingCosts law = SamplingCosts.rayleigh(DIFFUSION, 20);
    List<Double> radii = Studio.grid(0, 20, 81);
    return studio.plot(
        "Fig. 1a: the Rayleigh law",
        "At D = 0.17 and time 20, plain and tilted by λ = r*/2Dt for r* = 10.",
        "r",
        "density",
        List.of(
            Studio.line("plain", radii, r -> law.density(r, 0)),
            Studio.line("tilted", radii, r -> law.density(r, 1 / (4 * DIFFUSION)))));
  }

  private Figure rayleighCosts() {
    return studio.plot(
        "Fig. 1b: costs under the Rayleigh law",
        "For P(r > t/2), by the paper's eqs. 9, 12 and 19. The last is a heuristic, which leaves out the correlation of rejected moves.",
        "t",
        SAMPLES,
        theory(Studio.grid(5, 40, 8), t -> SamplingCosts.rayleigh(DIFFUSION, t), t -> t / 2));
  }

  private static List<Figure.Curve> theory(
      List<Double> times, DoubleFunction<SamplingCosts> lawAt, DoubleUnaryOperator threshold) {
    List<List<Figure.Point>> points =
        List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (double time : times) {
      SamplingCosts law = lawAt.apply(time);
      double r = threshold.applyAsDouble(time);
      double tilt = law.bestTilt(r);
      points.get(0).add(Figure.Point.at(time, Math.log10(law.direct(r, ERROR))));
      points.get(1).add(Figure.Point.at(time, Math.log10(law.importance(r, tilt, ERROR))));
      points.get(2).add(Figure.Point.at(time, Math.log10(law.uniformProposal(r, tilt, ERROR))));
    }
    List<String> names = List.of("direct", "ideal importance sampling", "uniform proposal");
    return IntStream.range(0, names.size())
        .mapToObj(i -> new Figure.Curve(names.get(i), Figure.Style.TRACE, points.get(i)))
        .toList();
  }

  private static double bestTilt(double time) {
    return SamplingCosts.boxMap(4, time).bestTilt(time - MARGIN);
  }

  /** The chain at each time's best tilt. */
  private List<Estimate> chains(String sampler) {
    return mapTimes().stream()
        .map(
            t ->
                studio
                    .sample(
                        Studio.problem("box-map"),
                        sampler,
                        new Question.FiniteTimePsi(List.of(bestTilt(t)), t),
                        2e6)
                    .get(0))
        .toList();
  }

  private Figure.Curve againstTime(String name, List<Estimate> chains, String diagnostic) {
    return new Figure.Curve(
        name,
        Figure.Style.JOINED,
        IntStream.range(0, chains.size())
            .mapToObj(
                i ->
                    Figure.Point.at(
                        mapTimes().get(i), Studio.diagnostic(chains.get(i), diagnostic)))
            .toList());
  }

  private Figure locality(List<Estimate> mixed) {
    List<Figure.Curve> curves = new ArrayList<>();
    for (int percentile : List.of(5, 50, 95)) {
      curves.add(againstTime("mixed, " + percentile + "%", mixed, "locality_p" + percentile));
    }
    curves.add(againstTime("uniform, 50%", chains("chaos-mh proposal=uniform"), "locality_p50"));
    return studio.plot(
        "Fig. 4a: locality",
        "Percentiles of the proposed change of r on the box map, at the best tilt for r > t − 4.5.",
        "t",
        "r′ − r",
        curves);
  }

  private Figure acceptance(List<Estimate> mixed) {
    return studio.plot(
        "Fig. 4b: acceptance",
        "On the box map at the same tilts. The uniform proposal's is exact, by eq. 19.",
        "t",
        "acceptance",
        List.of(
            againstTime("mixed", mixed, "acceptance"),
            againstTime("its local moves", mixed, "acceptance_local"),
            againstTime("its shifts", mixed, "acceptance_shift"),
            Studio.line(
                "uniform",
                mapTimes(),
                t -> SamplingCosts.boxMap(4, t).uniformAcceptance(bestTilt(t)))));
  }

  private Figure mapCosts() {
    List<Figure.Curve> curves =
        new ArrayList<>(theory(mapTimes(), t -> SamplingCosts.boxMap(4, t), t -> t - MARGIN));
    curves.add(cost("box-map", "direct", mapTimes().subList(0, 2), t -> t - MARGIN, 1e6));
    curves.add(cost("box-map", "chaos-mh", mapTimes(), t -> t - MARGIN, 1e7));
    return studio.plot(
        "Fig. 5a: costs on the box map",
        "For P(r > t − 4.5). Points follow from a run's own error bar. The chain's include finding Z, which the paper and the lines take as known.",
        "t",
        SAMPLES,
        curves);
  }

  private Figure gasCosts() {
    List<Double> times =
        studio.fullSize() ? List.of(4.0, 8.0, 12.0, 16.0, 20.0) : List.of(4.0, 6.0, 8.0, 10.0);
    List<Figure.Curve> curves =
        new ArrayList<>(theory(times, t -> SamplingCosts.rayleigh(DIFFUSION, t), t -> 0.75 * t));
    curves.add(cost("lorentz-triangular", "direct", times.subList(0, 3), t -> 0.75 * t, 5e6));
    curves.add(cost("lorentz-triangular", "chaos-mh", times, t -> 0.75 * t, 1.5e7));
    return studio.plot(
        "Fig. 5b: costs on the Lorentz gas",
        "The same for P(r > 3t/4). The lines are those of the Rayleigh law.",
        "t",
        SAMPLES,
        curves);
  }

  private Figure.Curve cost(
      String name, String sampler, List<Double> times, DoubleUnaryOperator threshold, double work) {
    Problem problem = Studio.problem(name);
    ChaoticSystem system = (ChaoticSystem) problem.model();
    List<Figure.Point> points = new ArrayList<>();
    for (double time : times) {
      Estimate tail =
          studio
              .sample(
                  problem,
                  sampler,
                  new Question.Tail(List.of(threshold.applyAsDouble(time)), time),
                  work)
              .get(0);
      double orbits =
          tail.cost().work()
              / (sampler.equals("direct") ? system.drawCost(time) : system.orbit(time).cost());
      if (Double.isFinite(tail.stderr())) {
        points.add(
            new Figure.Point(
                time,
                Math.log10(orbits * Math.pow(tail.stderr() / ERROR, 2)),
                0,
                !tail.reliable()));
      }
    }
    return new Figure.Curve(sampler, Figure.Style.POINTS, points);
  }
}
