package org.tiltbench.benchmarks.internal.harness;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.tiltbench.validation.internal.run.Journal;
import org.tiltbench.validation.internal.run.Progress;

/**
 * Runs the first fork of every job, then the second of every job, and so on. So a slow spell of the
 * machine widens each benchmark's interval, and does not shift one benchmark's every fork.
 */
public final class Rounds {
  private Rounds() {}

  /** One result for each build. The builds run each fork back to back, taking turns to go first. */
  public static List<Measurements> run(
      List<Job> jobs, List<Build> builds, Journal journal, Consumer<String> lines) {
    List<Measurements> all = builds.stream().map(Measurements::new).toList();
    ToIntFunction<Job> forks = job -> Math.max(1, job.forks());
    int rounds = jobs.stream().mapToInt(forks).max().orElse(0);
    Progress progress = new Progress(jobs.stream().mapToInt(forks).sum(), lines);
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < jobs.size(); i++) {
        Job job = jobs.get(i);
        if (round >= forks.applyAsInt(job)) {
          continue;
        }
        for (int turn = 0; turn < all.size(); turn++) {
          int build = (round + turn) % all.size();
          all.get(build)
              .measure(
                  job, round, journal, job.identity() + ", fork " + round + ", build " + build);
        }
        String what =
            job.title()
                + (rounds > 1 ? ", fork " + (round + 1) + " of " + forks.applyAsInt(job) : "");
        if (i + 1 < jobs.size() && jobs.get(i + 1).title().equals(job.title())) {
          progress.quietStep(what);
        } else {
          progress.step(what);
        }
      }
    }
    return all;
  }
}
