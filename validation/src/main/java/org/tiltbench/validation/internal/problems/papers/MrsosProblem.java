package org.tiltbench.validation.internal.problems.papers;

import java.util.List;
import org.tiltbench.reference.internal.mrsos.MrsosSolution;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.growth.Mrsos;
import org.tiltbench.samplers.internal.Bins;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.internal.choices.Arguments;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.ProblemEntry;
import org.tiltbench.validation.plugin.Parameter;

/** The growing lattice of Ray, Chan and Limmer's fig. 7. */
public final class MrsosProblem extends ProblemEntry {
  private static final Problem.Scope SCOPE =
      new Problem.Scope(List.of(-2.0, -1.0, -0.3, 0.3, 1.0, 2.0), 1e-4);

  private static final String ENUMERABLE = "time=4 width=3";
  private static final double BIN_OF_M = 0.05;

  /** With more attempts the ends of M's support lie below the depth of a default distribution. */
  private static final int MOST_ATTEMPTS_FOR_SUPPORT = 26;

  public MrsosProblem() {
    super(
        "mrsos",
        "A growing lattice of spins (Ray et al., fig. 7). Q is its magnetisation.",
        Parameter.of("width", 40, "the number of columns"),
        Parameter.of("coupling", 0.75, "J, between neighbouring spins"),
        Parameter.of("mu", 0, "the chemical potential of a spin"),
        new Parameter(
            "observable", "M", "Q is the summed spins (M), or that over their number (m)"),
        Parameter.auto("bin", "the width of the bins of m; auto is 0.05"),
        Parameter.of("time", 200, "the observation time, in sweeps"));
  }

  @Override
  public List<Choice> validated(Choice choice, Profile profile) {
    Choice small = benchmarked(choice);
    return profile == Profile.QUICK || choice.changes().containsKey("observable")
        ? List.of(small)
        : List.of(small, small.withDefaults("bin=0.25 observable=m"));
  }

  @Override
  public Choice benchmarked(Choice choice) {
    return choice.withDefaults(ENUMERABLE);
  }

  @Override
  protected Problem create(Choice choice, Arguments given) {
    boolean perSpin = given.word("observable", List.of("M", "m")).equals("m");
    if (!perSpin && given.isGiven("bin")) {
      throw new BadInputException("bin goes with observable=m; M has whole values");
    }
    Mrsos lattice =
        new Mrsos(
            given.count("width"),
            given.number("coupling"),
            given.number("mu"),
            perSpin,
            given.optionalNumber("bin").orElse(perSpin ? BIN_OF_M : 1));
    Require.within("bin", lattice.bin(), 1e-4, 1);
    double time = given.number("time");
    Require.within("time", time, 1, 1e6);
    Clocks.requireReadable(lattice, "time", time);
    double most = lattice.extremeCurrent(true, time);
    Question.Span support =
        most <= MOST_ATTEMPTS_FOR_SUPPORT ? new Bins(lattice.bin()).holding(-most, most) : null;
    return new Problem(
        choice,
        lattice,
        time,
        support,
        SCOPE,
        () ->
            new MrsosSolution(
                lattice.width(), lattice.coupling(), lattice.mu(), perSpin, lattice.bin()));
  }
}
