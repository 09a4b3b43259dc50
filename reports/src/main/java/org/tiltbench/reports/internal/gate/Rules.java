package org.tiltbench.reports.internal.gate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tiltbench.reports.internal.jmh.Subject;

/**
 * What the gate lets through.
 *
 * @param threshold the rise of a cost, as a fraction, that is no regression however certain
 * @param chosen of several thresholds or directions that fit a row, the last one holds
 */
public record Rules(double threshold, boolean allowMissing, List<Rule> chosen) {
  public static final Rules USUAL = new Rules(0.05, false, List.of());

  /** The chance that any interval of a whole comparison misses its true ratio. */
  static final double FAMILY_ERROR = 0.01;

  /** Whether the patterns leave a row in the gate. */
  boolean covers(Subject subject, String metric) {
    return (!has(Rule.Kind.INCLUDE) || last(subject, metric, Rule.Kind.INCLUDE).isPresent())
        && last(subject, metric, Rule.Kind.EXCLUDE).isEmpty();
  }

  boolean has(Rule.Kind kind) {
    return chosen.stream().anyMatch(rule -> rule.kind() == kind);
  }

  Threshold thresholdOf(Subject subject, String metric) {
    return new Threshold(
        last(subject, metric, Rule.Kind.THRESHOLD).map(Rule::threshold).orElse(threshold));
  }

  /** The direction that the user gave. */
  Optional<Direction> direction(Subject subject, String metric) {
    return last(subject, metric, Rule.Kind.LOWER, Rule.Kind.HIGHER)
        .map(rule -> rule.kind() == Rule.Kind.LOWER ? Direction.LOWER : Direction.HIGHER);
  }

  private Optional<Rule> last(Subject subject, String metric, Rule.Kind... kinds) {
    List<Rule.Kind> wanted = Arrays.asList(kinds);
    for (int i = chosen.size() - 1; i >= 0; i--) {
      Rule rule = chosen.get(i);
      if (wanted.contains(rule.kind()) && rule.selector().matches(subject, metric)) {
        return Optional.of(rule);
      }
    }
    return Optional.empty();
  }

  /** As they are given on the command line. */
  public List<String> words() {
    List<String> words = new ArrayList<>(List.of("--threshold", Rule.percent(threshold)));
    if (allowMissing) {
      words.add("--allow-missing");
    }
    chosen.forEach(rule -> words.addAll(rule.words()));
    return words;
  }
}
