package org.tiltbench.validation.internal.questions;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tiltbench.reference.internal.core.NoExactAnswerException;
import org.tiltbench.samplers.internal.Require;

/**
 * The exact answers at a list of points, of which the reference may refuse some.
 *
 * @param points in the order asked, with the value NaN where there is no answer
 * @param refusals the places without an answer, for each cause
 */
public record ExactList(List<ExactPoint> points, Map<String, List<Double>> refusals) {
  /** After so many, a part that is refused is not split again. */
  private static final int MOST_REFUSALS = 4096;

  private static final int MOST_NAMED = 5;

  private record Part(int from, int to) {}

  /**
   * Asks for the whole list, and then for the halves of whatever is refused, so that points still
   * share their work.
   *
   * @param answer gives one point for each place of a part of the list
   * @throws NoExactAnswerException if no point has an answer
   */
  public static ExactList of(List<Double> places, Function<List<Double>, List<ExactPoint>> answer) {
    List<ExactPoint> points =
        new ArrayList<>(places.stream().map(at -> new ExactPoint(at, Double.NaN, 0)).toList());
    SortedMap<Integer, String> causes = new TreeMap<>();
    Deque<Part> parts = new ArrayDeque<>(List.of(new Part(0, places.size())));
    for (int refused = 0; !parts.isEmpty(); ) {
      Part part = parts.removeFirst();
      try {
        Collections.copy(
            points.subList(part.from(), part.to()),
            answer.apply(places.subList(part.from(), part.to())));
      } catch (NoExactAnswerException e) {
        if (part.to() - part.from() > 1 && !e.isOfLength() && ++refused <= MOST_REFUSALS) {
          int middle = (part.from() + part.to()) / 2;
          parts.add(new Part(part.from(), middle));
          parts.add(new Part(middle, part.to()));
        } else {
          IntStream.range(part.from(), part.to())
              .forEach(i -> causes.put(i, String.valueOf(e.getMessage())));
        }
      }
    }
    if (causes.size() == places.size()) {
      throw new NoExactAnswerException(causes.values().iterator().next());
    }
    Map<String, List<Double>> refusals = new LinkedHashMap<>();
    causes.forEach(
        (i, cause) ->
            refusals.computeIfAbsent(cause, unused -> new ArrayList<>()).add(places.get(i)));
    return new ExactList(points, refusals);
  }

  /** A line for each cause, given what the places are values of. */
  public List<String> remarks(String variable) {
    return refusals.entrySet().stream()
        .map(
            refusal ->
                "no exact answer at "
                    + named(variable, refusal.getValue())
                    + ": "
                    + refusal.getKey())
        .toList();
  }

  /** As in "r = 1, 2, 3". */
  public static String named(String variable, List<Double> places) {
    return variable
        + " = "
        + places.stream().limit(MOST_NAMED).map(Require::plain).collect(Collectors.joining(", "))
        + (places.size() > MOST_NAMED ? " and " + (places.size() - MOST_NAMED) + " more" : "");
  }
}
