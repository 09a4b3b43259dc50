package org.tiltbench.validation.internal.problems.papers;

import java.util.List;
import java.util.stream.Stream;
import org.tiltbench.reference.internal.core.WeakTilt;
import org.tiltbench.reference.internal.exclusion.ExclusionSolution;
import org.tiltbench.reference.internal.exclusion.OpenLattice;
import org.tiltbench.samplers.exclusion.Current;
import org.tiltbench.samplers.exclusion.ExclusionProcess;
import org.tiltbench.samplers.exclusion.Hopping;
import org.tiltbench.samplers.exclusion.OpenChain;
import org.tiltbench.samplers.exclusion.Reservoir;
import org.tiltbench.validation.internal.choices.Arguments;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.choices.Typed;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.ProblemEntry;
import org.tiltbench.validation.internal.problems.Trait;
import org.tiltbench.validation.plugin.Parameter;

/** An open exclusion process with a paper's rates as its defaults. */
public final class ExclusionProblem extends ProblemEntry {
  private static final int MOST_TABULATED_SITES = 10;

  /** Sites that take two machine words, of which each holds 44. */
  private static final int LONG_LATTICE = 50;

  private static final List<Double> LEFT_TILTS = List.of(-2.0, -1.2, -0.5, 0.5, 1.2, 2.0);
  private static final List<Double> TOTAL_TILTS = List.of(-1.5, -1.0, -0.3, 0.1, 0.3, 1.0);

  public static final List<ExclusionProblem> PAPERS =
      List.of(
          new ExclusionProblem(
              "ssep-1",
              "One site between equal reservoirs (Kundu et al., fig. 1).",
              new OpenChain(1, new Reservoir(3, 3), new Hopping(1, 1), new Reservoir(3, 3)),
              Current.LEFT,
              15,
              new Problem.Scope(LEFT_TILTS, 1e-16),
              Trait.Mark.FAINT,
              new Trait.PaperBiases(1e-5)),
          new ExclusionProblem(
              "ssep-3",
              "Three sites between unequal reservoirs (Kundu et al., fig. 2).",
              new OpenChain(3, new Reservoir(4, 2), new Hopping(1, 1), new Reservoir(2, 4)),
              Current.LEFT,
              15,
              new Problem.Scope(LEFT_TILTS, 1e-10),
              new Trait.PaperBiases(4e-3)),
          new ExclusionProblem(
              "sep-boundary",
              "Symmetric hops, driven by the reservoirs (Ray et al., fig. 5).",
              new OpenChain(
                  8, new Reservoir(0.9, 0.1), new Hopping(0.5, 0.5), new Reservoir(0.1, 0.9)),
              Current.TOTAL,
              20,
              new Problem.Scope(TOTAL_TILTS, 1e-6)),
          new ExclusionProblem(
              "sep-bulk",
              "Asymmetric hops between equal reservoirs (Ray et al., fig. 5).",
              new OpenChain(
                  8, new Reservoir(0.5, 0.5), new Hopping(0.75, 0.25), new Reservoir(0.5, 0.5)),
              Current.TOTAL,
              20,
              new Problem.Scope(TOTAL_TILTS, 1e-3)));

  /** What makes a user's process a copy of a paper's. */
  private record Setup(OpenChain chain, Current current, double time) {}

  private final Setup setup;
  private final Problem.Scope scope;
  private final Trait[] traits;

  private ExclusionProblem(
      String name,
      String summary,
      OpenChain chain,
      Current current,
      double time,
      Problem.Scope scope,
      Trait... traits) {
    super(
        name,
        summary,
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
        time(time));
    setup = new Setup(chain, current, time);
    this.scope = scope;
    this.traits = traits;
  }

  /**
   * Symmetric hops as they are, and a driven bulk between reservoirs that act as further sites at a
   * density of ¼.
   */
  @Override
  public List<Problem> atLength(Profile profile) {
    double right = setup.chain().hopping().right();
    double left = setup.chain().hopping().left();
    if (setup.current() != Current.TOTAL) {
      return List.of();
    }
    if (right == left) {
      return longChains(profile, Profile.CI);
    }
    Choice even =
        choice()
            .withDefaults(
                "sites=%s time=10 left-in=%s left-out=%s right-in=%s right-out=%s"
                    .formatted(LONG_LATTICE, right / 4, 3 * left / 4, left / 4, 3 * right / 4));
    return List.of(create(even).solvedBy(WeakTilt.ofEvenChain(LONG_LATTICE, right, left, 0.25)));
  }

  @Override
  protected Problem create(Choice choice, Arguments given) {
    int sites = given.count("sites");
    Reservoir left = new Reservoir(given.number("left-in"), given.number("left-out"));
    Reservoir right = new Reservoir(given.number("right-in"), given.number("right-out"));
    Hopping hopping = new Hopping(given.number("hop-right"), given.number("hop-left"));
    Current counted = given.constant("current", Current.class);
    boolean total = counted == Current.TOTAL;
    Setup chosen =
        new Setup(new OpenChain(sites, left, hopping, right), counted, given.time("time"));
    ExclusionProblem like =
        PAPERS.stream().filter(paper -> paper.setup.equals(chosen)).findFirst().orElse(this);
    Problem problem =
        new Problem(
                choice,
                new ExclusionProcess(chosen.chain(), counted),
                chosen.time(),
                null,
                like.scope,
                () ->
                    ExclusionSolution.of(
                        new OpenLattice(
                            sites,
                            left.in(),
                            left.out(),
                            right.in(),
                            right.out(),
                            hopping.right(),
                            hopping.left(),
                            total)))
            .with(
                Stream.of(like.traits)
                    .filter(
                        trait -> like.setup.equals(chosen) || !(trait instanceof Trait.PaperBiases))
                    .toArray(Trait[]::new))
            .with(new Trait.Bonds(sites + 1, total));
    return sites <= MOST_TABULATED_SITES
        ? problem.with(new Trait.Tabulated(() -> ExclusionTable.of(chosen.chain(), counted)))
        : problem;
  }
}
