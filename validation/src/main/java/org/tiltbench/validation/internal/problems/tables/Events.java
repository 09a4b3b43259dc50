package org.tiltbench.validation.internal.problems.tables;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.language.internal.model.Event;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.core.ExactSolution;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.reference.internal.numerics.MetzlerMatrix;
import org.tiltbench.reference.internal.reaching.OpenStates;
import org.tiltbench.reference.internal.reaching.ReachingSolution;
import org.tiltbench.reference.internal.table.RateTableSolution;
import org.tiltbench.samplers.BadInputException;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.samplers.markov.Walkers;
import org.tiltbench.samplers.reaching.internal.Passage;
import org.tiltbench.samplers.table.Transition;
import org.tiltbench.samplers.table.internal.TablePassage;
import org.tiltbench.validation.internal.choices.Choice;
import org.tiltbench.validation.internal.choices.Typed;
import org.tiltbench.validation.internal.problems.Problem;
import org.tiltbench.validation.internal.problems.Trait;
import org.tiltbench.validation.plugin.Parameter;

/** An event as parameters of its problem, so that a label holds all that a trial depends on. */
public final class Events {
  public static final Parameter REACH =
      new Parameter("reach", "", "the event whose chance is asked for, as --reach gives it");
  public static final Parameter AVOID =
      new Parameter("avoid", "", "what must not happen before it");
  public static final Parameter LEVEL =
      new Parameter("level", "", "an expression that grows towards the event, for splitting");

  /** An event has no tilts and no distribution. */
  private static final Problem.Scope NO_SCOPE = new Problem.Scope(List.of(0.0), 1);

  private Events() {}

  /**
   * A label has no room for a blank or an apostrophe, and a comma or a colon would make a sweep.
   */
  public static String encoded(String text) {
    return text.strip()
        .replace("%", "%25")
        .replaceAll("\\s", "%20")
        .replace("'", "%27")
        .replace(",", "%2C")
        .replace(":", "%3A");
  }

  /** Empty if the choice does not have that parameter. */
  static String decoded(Choice choice, String parameter) {
    return choice
        .changes()
        .getOrDefault(parameter, "")
        .replace("%20", " ")
        .replace("%27", "'")
        .replace("%2C", ",")
        .replace("%3A", ":")
        .replace("%25", "%");
  }

  /**
   * Empty if the choice states no event. The function gives the problem's own name for each
   * parameter.
   */
  static Optional<Event.Text> of(Choice choice, UnaryOperator<String> named) {
    Function<Parameter, String> given = parameter -> decoded(choice, named.apply(parameter.name()));
    String time = given.apply(TableProblems.TIME);
    Event.Text text =
        new Event.Text(
            given.apply(REACH),
            given.apply(AVOID),
            given.apply(LEVEL),
            time.equals(Parameter.AUTO) ? "" : time);
    if (text.reach().isEmpty() && !(text.avoid() + text.level()).isEmpty()) {
      throw new BadInputException("--avoid and --level go with --reach");
    }
    return Optional.of(text).filter(own -> !own.reach().isEmpty());
  }

  static Problem problem(
      Choice choice, Event.Text text, Passage passage, Supplier<ExactSolution> solver) {
    String shown =
        text.reach()
            + (text.avoid().isEmpty() ? "" : " before " + text.avoid())
            + (text.time().isEmpty() ? "" : " within " + text.time());
    return new Problem(choice, passage, passage.time(), null, NO_SCOPE, solver)
        .with(new Trait.Stated(shown));
  }

  /**
   * Of a rate table, whose events are lists of states. With no start given it must be irreducible,
   * and begins in its stationary law.
   */
  static Problem ofTable(
      Choice choice,
      Event.Text text,
      List<String> names,
      TransitionTable table,
      OptionalInt start,
      Supplier<Problem> stationary) {
    Set<Integer> goal = states(text.reach(), names);
    Set<Integer> avoided = states(text.avoid(), names);
    double time =
        text.time().isEmpty() ? Double.POSITIVE_INFINITY : Typed.number("time", text.time());
    Require.within("time", Double.isFinite(time) ? time : 0, 0, 1e12);
    List<Transition> jumps =
        table.withStays().stream().sorted(Comparator.comparingInt(Transition::from)).toList();
    Optional<Problem> steady = start.isPresent() ? Optional.empty() : Optional.of(stationary.get());
    Passage passage =
        new TablePassage(
            jumps,
            IntStream.range(0, names.size())
                .mapToObj(
                    i ->
                        goal.contains(i)
                            ? Passage.Fate.REACHED
                            : avoided.contains(i) ? Passage.Fate.LOST : Passage.Fate.OPEN)
                .toList(),
            steady
                .map(problem -> drawing((MarkovSystem) problem.model()))
                .orElse(random -> start.getAsInt()),
            table.discrete(),
            time);
    return problem(
        choice,
        text,
        passage,
        () ->
            new ReachingSolution(
                () -> {
                  List<Bounded> law =
                      steady
                          .map(
                              problem ->
                                  problem.exact().get(RateTableSolution.class).logStationary())
                          .orElseGet(
                              () ->
                                  IntStream.range(0, names.size())
                                      .mapToObj(
                                          i ->
                                              new Bounded(
                                                  i == start.getAsInt()
                                                      ? 0
                                                      : Double.NEGATIVE_INFINITY,
                                                  0))
                                      .toList());
                  // A start that is rarer than any double would drop out unseen.
                  if (law.stream()
                      .anyMatch(log -> Double.isFinite(log.value()) && log.value() < -700)) {
                    throw new NoExactAnswerException(
                        "some states are too rare in the stationary law to begin in; give --start");
                  }
                  Bounded found =
                      ReachingSolution.solve(
                          new OpenStates(
                              MetzlerMatrix.rowStarts(
                                  jumps.stream().mapToInt(Transition::from).toArray(),
                                  names.size()),
                              jumps.stream().mapToInt(Transition::to).toArray(),
                              jumps.stream().mapToDouble(Transition::rate).toArray(),
                              goal::contains,
                              avoided::contains,
                              law.stream().mapToDouble(log -> Math.exp(log.value())).toArray()),
                          table.discrete(),
                          time);
                  return new Bounded(
                      found.value(),
                      found.error() + law.stream().mapToDouble(Bounded::error).max().orElseThrow(),
                      found.estimated());
                }));
  }

  private static ToIntFunction<UniformRandomProvider> drawing(MarkovSystem system) {
    return random -> {
      if (!system.startsExactly()) {
        throw new BadInputException(
            "this table relaxes too slowly for its stationary law to be drawn; give --start");
      }
      Walkers one = system.walkers(1);
      system.start(one, 0, 1, random);
      return (int) one.picture(0)[0];
    };
  }

  /** A name may itself hold a comma. */
  private static Set<Integer> states(String list, List<String> names) {
    Map<String, Integer> numbers =
        IntStream.range(0, names.size()).boxed().collect(Collectors.toMap(names::get, i -> i));
    Set<Integer> states = new HashSet<>();
    for (String rest = list.strip(); !rest.isEmpty(); ) {
      int end = -1;
      do {
        end = rest.indexOf(',', end + 1);
      } while (end >= 0 && end < 1000 && !numbers.containsKey(rest.substring(0, end).strip()));
      Integer state = numbers.get((end < 0 ? rest : rest.substring(0, end)).strip());
      if (state == null) {
        throw RateFileProblem.unknown(rest.split(",", -1)[0].strip(), "for the event", names);
      }
      states.add(state);
      rest = end < 0 ? "" : rest.substring(end + 1).strip();
    }
    return states;
  }
}
