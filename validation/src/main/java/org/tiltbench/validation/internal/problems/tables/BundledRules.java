package org.tiltbench.validation.internal.problems.tables;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
              null),
          ofEvent(
              "tandem-queue",
              "jackson.prism",
              "Two queues in a row. The event is that they hold n jobs before both are empty.",
              "n=25 reach=full avoid=empty",
              "n=6"),
          ofEvent(
              "futile-depletion",
              "futile.prism",
              "The futile cycle. The event is that one form of the substrate falls to half its start within the time.",
              "reach=b<=molecules/4 time=100",
              "molecules=12 time=5"));

  private final RuleFileProblem file;

  /** What is validated in place of the default size. */
  private final String small;

  /** For a chain, the first profile that also checks it at length. */
  private final @Nullable Profile longFrom;

  /** What it has in place of the file's own defaults. */
  private final Choice presets;

  private BundledRules(
      RuleFileProblem file,
      String summary,
      Choice presets,
      String small,
      @Nullable Profile longFrom) {
    super(
        file.name(),
        summary,
        file.parameters().stream()
            .map(
                own ->
                    new Parameter(
                        own.name(),
                        presets.changes().getOrDefault(own.name(), own.preset()),
                        own.meaning()))
            .toArray(Parameter[]::new));
    this.presets = presets;
    this.file = file;
    this.small = small;
    this.longFrom = longFrom;
  }

  private static ProblemEntry of(
      String name, String fileName, String summary, String small, @Nullable Profile longFrom) {
    return new BundledRules(read(name, fileName), summary, Choice.parse(name), small, longFrom);
  }

  private static ProblemEntry ofEvent(
      String name, String fileName, String summary, String presets, String small) {
    return new BundledRules(
        read(name, fileName), summary, Choice.parse(name + " " + presets), small, null);
  }

  private static RuleFileProblem read(String name, String fileName) {
    try (InputStream text =
        Objects.requireNonNull(BundledRules.class.getResourceAsStream(fileName), fileName)) {
      return RuleFileProblem.of(
          name, fileName, new String(text.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** An event of the user's own replaces the whole of the usual one. */
  @Override
  protected Problem create(Choice choice, Arguments given) {
    Map<String, String> usual = new HashMap<>(presets.changes());
    if (choice.changes().containsKey(Events.REACH.name())) {
      usual.keySet().removeAll(List.of(Events.AVOID.name(), timeParameter()));
    }
    return file.create(choice.over(new Choice(name(), usual)))
        .named(choice)
        .with(Trait.Mark.ON_REQUEST);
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
