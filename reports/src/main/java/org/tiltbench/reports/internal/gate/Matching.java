package org.tiltbench.reports.internal.gate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.jmh.Subject;

/** The benchmarks that two results share, and those that only one has. */
public record Matching(List<Matching.Pair> pairs, List<JmhResult> vanished, List<JmhResult> added) {
  public record Pair(JmhResult base, JmhResult fresh) {}

  /** Equal subjects first; then, of the rest, those that are loosely equal to one other alone. */
  public static Matching of(List<JmhResult> base, List<JmhResult> fresh) {
    return new Matching(List.of(), base, fresh)
        .refined(JmhResult::subject)
        .refined(Matching::loose);
  }

  /** Our own seed and budget say how a benchmark ran, and not what it measured. */
  private static Subject loose(JmhResult result) {
    Subject subject = result.subject();
    if (result.isOwn()) {
      subject = result.measuresLadder() ? subject.without("seed") : subject.without("seed", "work");
    }
    return subject.loosely();
  }

  private Matching refined(Function<JmhResult, Subject> key) {
    Map<Subject, List<JmhResult>> olds = vanished.stream().collect(Collectors.groupingBy(key));
    Map<Subject, List<JmhResult>> news = added.stream().collect(Collectors.groupingBy(key));
    Predicate<Subject> unique =
        subject ->
            olds.getOrDefault(subject, List.of()).size() == 1
                && news.getOrDefault(subject, List.of()).size() == 1;
    List<Pair> matched = new ArrayList<>(pairs);
    List<JmhResult> left = new ArrayList<>();
    for (JmhResult result : vanished) {
      Subject subject = key.apply(result);
      if (unique.test(subject)) {
        matched.add(new Pair(result, news.getOrDefault(subject, List.of()).get(0)));
      } else {
        left.add(result);
      }
    }
    return new Matching(
        matched, left, added.stream().filter(result -> !unique.test(key.apply(result))).toList());
  }
}
