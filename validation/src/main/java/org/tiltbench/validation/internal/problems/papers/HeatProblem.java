package org.tiltbench.validation.internal.problems.papers;

import java.util.List;
import java.util.Optional;
import org.tiltbench.reference.internal.heat.HeatChainSolution;
import org.tiltbench.samplers.heat.Bath;
import org.tiltbench.samplers.heat.HarmonicChain;
import org.tiltbench.samplers.heat.HeatConduction;
import org.tiltbench.samplers.internal.Lazy;
import org.tiltbench.samplers.internal.Reach;
import org.tiltbench.validation.internal.choices.Arguments;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.ProblemEntry;
import org.tiltbench.validation.internal.problems.Trait;
import org.tiltbench.validation.plugin.Parameter;

/**
 * A harmonic chain with the parameters of Kundu, Sabhapandit and Dhar as its defaults. It is
 * checked at tilts where exp(λQ) has a variance.
 */
public final class HeatProblem extends ProblemEntry {
  public static final List<HeatProblem> PAPERS =
      List.of(
          new HeatProblem(
              "heat-1",
              "One particle between two baths (Kundu et al., fig. 3). Q is the heat from the left one.",
              new HarmonicChain(1, 1, new Bath(0.8, 1.1875), new Bath(0.2, 0.25)),
              200,
              new Problem.Scope(
                  List.of(-1.0, -0.5, -0.2, 0.1, 0.3, 0.7), new Reach(-0.5, 0.35), 1e-3),
              "bin=3 step=0.5 time=40",
              "bin=5"),
          new HeatProblem(
              "heat-2",
              "A harmonic chain between two baths (Kundu et al., fig. 4). Q is the heat from the left one.",
              new HarmonicChain(2, 1, new Bath(Math.sqrt(2), 10), new Bath(Math.sqrt(2), 12)),
              100,
              new Problem.Scope(
                  List.of(-0.07, -0.05, -0.02, 0.03, 0.06, 0.09), new Reach(-0.036, 0.04), 1e-3),
              "bin=40 step=0.25 time=20",
              "bin=50",
              Trait.Mark.FAINT));

  private final HarmonicChain chain;
  private final Problem.Scope scope;
  private final String shortRun;
  private final String fullRun;
  private final Trait[] traits;

  /**
   * Every profile validates it with the changes {@code shortRun}; {@code fullRun} keeps the paper's
   * size.
   */
  private HeatProblem(
      String name,
      String summary,
      HarmonicChain chain,
      double time,
      Problem.Scope scope,
      String shortRun,
      String fullRun,
      Trait... traits) {
    super(
        name,
        summary,
        Parameter.of("particles", chain.particles(), "the length of the chain"),
        Parameter.of("spring", chain.spring(), "the stiffness between neighbours"),
        Parameter.of("gamma-left", chain.left().friction(), "the friction of the left bath"),
        Parameter.of("gamma-right", chain.right().friction(), "the friction of the right bath"),
        Parameter.of("temp-left", chain.left().temperature(), "the temperature of the left bath"),
        Parameter.of(
            "temp-right", chain.right().temperature(), "the temperature of the right bath"),
        Parameter.auto("step", "of the integrator; auto is at most 0.1 over the fastest rate"),
        BIN,
        time(time));
    this.chain = chain;
    this.scope = scope;
    this.shortRun = shortRun;
    this.fullRun = fullRun;
    this.traits = traits;
  }

  @Override
  public List<Choice> validated(Choice choice, Profile profile) {
    return List.of(choice.withDefaults(shortRun));
  }

  @Override
  public Optional<Choice> fullSize(Choice choice) {
    return Optional.of(choice.withDefaults(fullRun));
  }

  @Override
  protected Problem create(Choice choice, Arguments given) {
    Bath left = new Bath(given.number("gamma-left"), given.number("temp-left"));
    Bath right = new Bath(given.number("gamma-right"), given.number("temp-right"));
    HarmonicChain chosen =
        new HarmonicChain(given.count("particles"), given.number("spring"), left, right);
    HeatConduction system =
        new HeatConduction(
            chosen, given.optionalNumber("step").orElse(chosen.usualStep()), given.number("bin"));
    Lazy<HeatChainSolution> solver =
        new Lazy<>(
            () ->
                new HeatChainSolution(
                    chosen.particles(),
                    chosen.spring(),
                    left.friction(),
                    right.friction(),
                    left.temperature(),
                    right.temperature(),
                    system.bin()));
    HeatProblem like =
        PAPERS.stream().filter(paper -> paper.chain.equals(chosen)).findFirst().orElse(this);
    return new Problem(choice, system, given.time("time"), null, like.scope, solver::get)
        .with(like.traits)
        .with(new Trait.Stepped(new Lazy<>(() -> solver.get().stepped(system.step()))));
  }
}
