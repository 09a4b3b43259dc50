package org.tiltbench.cli.internal.options;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tiltbench.language.internal.model.Event;
import org.tiltbench.language.internal.model.ModelException;
import org.tiltbench.language.internal.text.Property;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.problems.ProblemEntry;
import org.tiltbench.validation.internal.problems.tables.Events;
import org.tiltbench.validation.internal.problems.tables.ModelFiles;
import picocli.CommandLine.Option;

/** The options that state an event. It becomes part of the problem. */
public final class EventOptions {
  @Option(
      names = "--reach",
      paramLabel = "EVENT",
      description =
          "ln P of ever meeting this: an expression, a quoted label, or a rate table's states with commas.")
  private @Nullable String reach;

  @Option(names = "--avoid", paramLabel = "EVENT", description = "What must not be met before it.")
  private @Nullable String avoid;

  @Option(
      names = "--property",
      paramLabel = "TEXT",
      description = "The same as PRISM writes it: P=? [ A U<=T B ] or P=? [ F B ].")
  private @Nullable String property;

  @Option(
      names = "--properties",
      paramLabel = "FILE",
      description = "Each property of those forms in a PRISM properties file.")
  private @Nullable String properties;

  @Option(
      names = "--level",
      paramLabel = "EXPR",
      description = "A level function for splitting, which grows towards the event.")
  private @Nullable String level;

  boolean given() {
    return Stream.of(reach, avoid, property, properties, level).anyMatch(Objects::nonNull);
  }

  /** The choice with each event, or as it is if none is given. */
  List<Choice> on(Choice choice) {
    if (!given()) {
      return List.of(choice);
    }
    ProblemEntry entry = Catalogue.problemEntry(choice.name());
    if (!entry.has(entry.nameOf(Events.REACH.name()))) {
      throw new BadInputException(
          "an event needs a rate table, a lattice file or a PRISM file, which "
              + choice.name()
              + " is not");
    }
    if (Stream.of(reach, property, properties).filter(Objects::nonNull).count() > 1
        || (avoid != null && (property != null || properties != null))) {
      throw new BadInputException(
          "give one of --reach with its --avoid, --property and --properties");
    }
    if (!entry.has(entry.nameOf(Events.LEVEL.name()))
        && Stream.of(property, properties, level).anyMatch(Objects::nonNull)) {
      throw new BadInputException(
          "a rate table has no variables, so its event is given by --reach and --avoid, as lists of states");
    }
    if (Stream.of(reach, avoid, level).anyMatch(text -> text != null && text.isBlank())) {
      throw new BadInputException("--reach, --avoid and --level cannot be empty");
    }
    try {
      return properties != null
          ? ofFile(properties, entry, choice)
          : List.of(
              stating(
                  entry,
                  choice,
                  property != null
                      ? Property.parse(property).event().orElseThrow()
                      : new Event.Text(
                          Objects.toString(reach, ""), Objects.toString(avoid, ""), "", "")));
    } catch (ModelException e) {
      throw new BadInputException(String.valueOf(e.getMessage()));
    }
  }

  private Choice stating(ProblemEntry entry, Choice choice, Event.Text event) {
    Map<String, String> changes = new HashMap<>(choice.changes());
    Map.of(
            Events.REACH.name(),
            event.reach(),
            Events.AVOID.name(),
            event.avoid(),
            Events.LEVEL.name(),
            Objects.toString(level, ""),
            "time",
            event.time())
        .forEach(
            (name, text) -> {
              if (!text.isEmpty()
                  && changes.put(entry.nameOf(name), Events.encoded(text)) != null) {
                throw new BadInputException("the event's " + name + " is given twice");
              }
            });
    return new Choice(choice.name(), changes);
  }

  /**
   * A property is skipped if it has another form, or needs a constant of its file that has no
   * value.
   */
  private List<Choice> ofFile(String path, ProblemEntry entry, Choice choice) {
    Property.Listing listing = Property.read(path, ModelFiles.text(path).text(), choice.changes());
    Map<String, String> changes = new HashMap<>(choice.changes());
    changes.keySet().removeIf(name -> listing.constants().contains(name) && !entry.has(name));
    if (changes.size() < choice.changes().size()
        && choice.changes().entrySet().stream()
            .anyMatch(
                each -> !changes.containsKey(each.getKey()) && Sweep.isList(each.getValue()))) {
      throw new BadInputException("a constant of " + path + " takes one value, and no sweep");
    }
    List<Choice> choices = new ArrayList<>();
    for (Property one : listing.properties()) {
      Optional<String> open =
          one.event().stream()
              .flatMap(
                  event ->
                      Stream.of(
                          String.join(" ", event.reach(), event.avoid(), event.time())
                              .replaceAll("\"[^\"]*\"", " ")
                              .split("[^\\p{L}\\p{N}_]+", -1)))
              .filter(word -> listing.constants().contains(word) && !entry.has(word))
              .findFirst();
      if (one.event().isEmpty() || open.isPresent()) {
        ModelFiles.warn(
            path
                + ": skipped "
                + one.name()
                + open.map(name -> ", which needs -p " + name + "=VALUE")
                    .orElse(", which is not of the form P=? [ A U<=T B ]"));
      } else {
        choices.add(stating(entry, new Choice(choice.name(), changes), one.event().get()));
      }
    }
    if (choices.isEmpty()) {
      throw new BadInputException(path + ": no property in it can be answered");
    }
    return choices.stream().distinct().toList();
  }
}
