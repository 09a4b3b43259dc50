package org.tiltbench.validation.internal.catalogue;

import java.util.List;
import java.util.function.Supplier;
import org.tiltbench.reference.internal.ExactSolution;
import org.tiltbench.reference.internal.ExclusionSolution;
import org.tiltbench.reference.internal.OpenLattice;
import org.tiltbench.samplers.Model;
import org.tiltbench.samplers.exclusion.Current;
import org.tiltbench.samplers.exclusion.ExclusionProcess;
import org.tiltbench.samplers.exclusion.Hopping;
import org.tiltbench.samplers.exclusion.OpenChain;
import org.tiltbench.samplers.exclusion.Reservoir;
import org.tiltbench.samplers.internal.Lazy;
import org.tiltbench.samplers.internal.Require;

/** An open exclusion process with a paper's rates as its defaults. */
record ExclusionProblem(
    String name, String summary, OpenChain chain, Current current, double time, Problem.Scope scope)
    implements ProblemEntry {

  private static final List<Double> LEFT_TILTS = List.of(-2.0, -1.2, -0.5, 0.5, 1.2, 2.0);
  private static final List<Double> TOTAL_TILTS = List.of(-1.5, -1.0, -0.3, 0.1, 0.3, 1.0);

  static final ExclusionProblem SSEP_1 =
      new ExclusionProblem(
          "ssep-1",
          "One site between equal reservoirs (Kundu et al., fig. 1).",
          new OpenChain(1, new Reservoir(3, 3), new Hopping(1, 1), new Reservoir(3, 3)),
          Current.LEFT,
          15,
          new Problem.Scope(LEFT_TILTS, 1e-16));

  static final ExclusionProblem SSEP_3 =
      new ExclusionProblem(
          "ssep-3",
          "Three sites between unequal reservoirs (Kundu et al., fig. 2).",
          new OpenChain(3, new Reservoir(4, 2), new Hopping(1, 1), new Reservoir(2, 4)),
          Current.LEFT,
          15,
          new Problem.Scope(LEFT_TILTS, 1e-10));

  static final ExclusionProblem SEP_BOUNDARY =
      new ExclusionProblem(
          "sep-boundary",
          "Symmetric hops, driven by the reservoirs (Ray et al., fig. 5).",
          new OpenChain(8, new Reservoir(0.9, 0.1), new Hopping(0.5, 0.5), new Reservoir(0.1, 0.9)),
          Current.TOTAL,
          20,
          new Problem.Scope(TOTAL_TILTS, 1e-6));

  static final ExclusionProblem SEP_BULK =
      new ExclusionProblem(
          "sep-bulk",
          "Asymmetric hops between equal reservoirs (Ray et al., fig. 5).",
          new OpenChain(
              8, new Reservoir(0.5, 0.5), new Hopping(0.75, 0.25), new Reservoir(0.5, 0.5)),
          Current.TOTAL,
          20,
          new Problem.Scope(TOTAL_TILTS, 1e-3));

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.of("sites", chain.sites(), "the length of the chain"),
        Parameter.of("left-in", chain.left().in(), "the rate at which the first site fills"),
        Parameter.of("left-out", chain.left().out(), "the rate at which the first site empties"),
        Parameter.of("right-in", chain.right().in(), "the rate at which the last site fills"),
        Parameter.of("right-out", chain.right().out(), "the rate at which the last site empties"),
        Parameter.of("hop-right", chain.hopping().right(), "the rate of a hop to the right"),
        Parameter.of("hop-left", chain.hopping().left(), "the rate of a hop to the left"),
        new Parameter(
            "current",
            Typed.nameOf(current),
            "Q is net entries from the left (left) or net hops over all bonds (total)"),
        Parameter.of("time", time, "the observation time"));
  }

  @Override
  public String timeParameter() {
    return "time";
  }

  @Override
  public Problem create(Choice choice) {
    Arguments given = new Arguments(choice, parameters());
    int sites = given.count("sites");
    Reservoir left = new Reservoir(given.number("left-in"), given.number("left-out"));
    Reservoir right = new Reservoir(given.number("right-in"), given.number("right-out"));
    Hopping hopping = new Hopping(given.number("hop-right"), given.number("hop-left"));
    Current counted = given.constant("current", Current.class);
    Require.time("time", given.number("time"));
    Supplier<ExactSolution> solver =
        () ->
            new ExclusionSolution(
                new OpenLattice(
                    sites,
                    left.in(),
                    left.out(),
                    right.in(),
                    right.out(),
                    hopping.right(),
                    hopping.left(),
                    counted == Current.TOTAL));
    Model model = new ExclusionProcess(new OpenChain(sites, left, hopping, right), counted);
    return new Problem(choice, model, given.number("time"), null, scope, new Lazy<>(solver));
  }
}
