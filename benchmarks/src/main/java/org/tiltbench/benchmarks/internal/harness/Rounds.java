package org.tiltbench.benchmarks.internal.harness;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.tiltbench.samplers.Workers;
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

  /**
   * Of this build, with races. They read their own thread's CPU time, and jobs with no forks are
   * run for their errors, so those two go side by side. A fork has the machine to itself.
   */
  public static Measurements run(
      List<Job> jobs, List<Race> races, Workers workers, Journal journal, Consumer<String> lines) {
    Function<Predicate<Job>, Measurements> some =
        wanted ->
            run(jobs.stream().filter(wanted).toList(), List.of(Build.own()), journal, lines).get(0);
    if (races.isEmpty()) {
      return some.apply(job -> true);
    }
    List<Measurements> unforked =
        workers.map(
            2,
            i -> i == 0 ? some.apply(job -> job.forks() == 0) : Race.runAll(races, journal, lines));
    return unforked.get(0).and(some.apply(job -> job.forks() > 0)).and(unforked.get(1));
  }
}
