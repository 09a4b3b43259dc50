package org.tiltbench.reports.internal.gate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiltbench.reports.internal.jmh.JmhResult;
import org.tiltbench.reports.internal.jmh.Setup;
import org.tiltbench.reports.internal.jmh.Subject;

/** The benchmarks that two results share, and those that only one has. */
public record Matching(List<Matching.Pair> pairs, List<JmhResult> vanished, List<JmhResult> added) {
  /** A table in text shortens the packages that its benchmarks share, and keeps the rest. */
  private static final int MOST_PARTS_IN_TEXT = 8;

  public record Pair(JmhResult base, JmhResult fresh) {
    /** One operation is a whole batch, so their scores do not measure the same. */
    boolean batchesDiffer() {
      int before = base.setup().batch();
      int after = fresh.setup().batch();
      return before > 0 && after > 0 && before != after;
    }

    boolean unforked() {
      return base.forks() == 0 || fresh.forks() == 0;
    }

    boolean hasText() {
      return isText(base) || isText(fresh);
    }
  }

  /** Equal subjects first; then, of the rest, those that are loosely equal to one other alone. */
  public static Matching of(List<JmhResult> base, List<JmhResult> fresh) {
    Matching matching =
        new Matching(List.of(), base, fresh)
            .refined(Matching::sameSetup)
            .refined(JmhResult::subject)
            .refined(Matching::loose);
    if (Stream.concat(base.stream(), fresh.stream()).anyMatch(Matching::isText)) {
      for (int parts = MOST_PARTS_IN_TEXT; parts >= 2; parts--) {
        int kept = parts;
        matching = matching.refined(result -> loose(result).ending(kept));
      }
    }
    return matching;
  }

  private static boolean isText(JmhResult result) {
    return result.setup().form() == Setup.Form.TEXT;
  }

  /** A variant has a name only beside its twins, which the other result may lack. */
  private static Subject sameSetup(JmhResult result) {
    Setup setup = result.setup();
    return result
        .subject()
        .withVariant(setup.jvm() + " " + setup.batch() + " " + (setup.forks() == 0));
  }

  /** Our own seed and budget say how a benchmark ran, and not what it measured. */
  private static Subject loose(JmhResult result) {
    Subject subject = result.subject();
    if (result.isOwn()) {
      subject =
          result.measuresLadder() || result.isRaced()
              ? subject.without("seed")
              : subject.without("seed", "work");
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
