package org.tiltbench.validation.internal.problems;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tiltbench.samplers.Model;
import org.tiltbench.samplers.internal.Clocks;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.internal.choices.Arguments;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Entry;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.plugin.Parameter;

/** A named family of problems. */
public abstract class ProblemEntry extends Entry {
  public static final Parameter BIN =
      Parameter.of("bin", 1, "the width of a distribution's bins, centred on its multiples");

  protected ProblemEntry(String name, String summary, Parameter... parameters) {
    super(name, summary, List.of(parameters));
  }

  protected static Parameter time(double preset) {
    return Parameter.of("time", preset, "the observation time");
  }

  /** The time that a parameter gives, or else the usual one, if the model's clock can show it. */
  public static double timeOf(Arguments given, String parameter, Model model, double usual) {
    double time = given.optionalNumber(parameter).orElse(usual);
    Require.time("time", time);
    Clocks.requireReadable(model, "time", time);
    return time;
  }

  /** The parameter that holds the observation time. */
  public String timeParameter() {
    return nameOf("time");
  }

  /**
   * One of the usual parameters gets another name where a model has a constant of its own of that
   * name.
   */
  public String nameOf(String parameter) {
    return parameter;
  }

  public final Problem create(Choice choice) {
    return create(choice, arguments(choice));
  }

  protected abstract Problem create(Choice choice, Arguments given);

  /**
   * What is validated for a choice: smaller stand-ins if the default size is beyond the reference,
   * or the profile's time.
   */
  public List<Choice> validated(Choice choice, Profile profile) {
    return List.of(benchmarked(choice));
  }

  /** The choice at its paper's size, if {@link #validated} shrinks it only to save time. */
  public Optional<Choice> fullSize(Choice choice) {
    return Optional.empty();
  }

  /** What is benchmarked for a choice: a stand-in if it has no exact answer at its default size. */
  public Choice benchmarked(Choice choice) {
    return choice;
  }

  /**
   * The lattice at more sites than one machine word holds, with ψ by DMRG or the exact answer at a
   * weak tilt.
   */
  public List<Problem> atLength(Profile profile) {
    return List.of();
  }

  /** The chain at 50 sites from one profile on, and at 100 sites too from the next. */
  protected final List<Problem> longChains(Profile profile, Profile first) {
    return Stream.of(50, 100)
        .limit(profile.compareTo(first) < 0 ? 0 : profile == first ? 1 : 2)
        .map(sites -> create(choice().with("sites", sites.toString())))
        .toList();
  }
}
