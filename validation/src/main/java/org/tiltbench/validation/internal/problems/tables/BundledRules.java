package org.tiltbench.validation.internal.problems.tables;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tiltbench.validation.internal.choices.Arguments;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.ProblemEntry;
import org.tiltbench.validation.internal.problems.Trait;
import org.tiltbench.validation.plugin.Parameter;

/** One of the example files of rules, as a problem of the catalogue. */
public final class BundledRules extends ProblemEntry {
  public static final List<ProblemEntry> ALL =
      List.of(
          of(
              "east",
              "east.lattice",
              "The East model of a glass: a spin flips only while its left neighbour is up. Q counts the flips.",
              "sites=6",
              Profile.CI),
          of(
              "contact",
              "contact.lattice",
              "The contact process, kept alive from both ends. Q counts every change.",
              "sites=4",
              Profile.QUICK),
          of(
              "futile-cycle",
              "futile.prism",
              "Two enzymes turn a substrate back and forth. Q counts the turns one way.",
              "molecules=8",
              null));

  private final RuleFileProblem file;

  /** What is validated in place of the default size. */
  private final String small;

  /** For a chain, the first profile that also checks it at length. */
  private final @Nullable Profile longFrom;

  private BundledRules(
      RuleFileProblem file, String summary, String small, @Nullable Profile longFrom) {
    super(file.name(), summary, file.parameters().toArray(Parameter[]::new));
    this.file = file;
    this.small = small;
    this.longFrom = longFrom;
  }

  private static ProblemEntry of(
      String name, String fileName, String summary, String small, @Nullable Profile longFrom) {
    try (InputStream text =
        Objects.requireNonNull(BundledRules.class.getResourceAsStream(fileName), fileName)) {
      return new BundledRules(
          RuleFileProblem.of(
              name, fileName, new String(text.readAllBytes(), StandardCharsets.UTF_8)),
          summary,
          small,
          longFrom);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  protected Problem create(Choice choice, Arguments given) {
    return file.create(choice).with(Trait.Mark.ON_REQUEST);
  }

  @Override
  public List<Choice> validated(Choice choice, Profile profile) {
    return List.of(choice.withDefaults(small));
  }

  @Override
  public List<Problem> atLength(Profile profile) {
    return longFrom == null ? List.of() : longChains(profile, longFrom);
  }
}
