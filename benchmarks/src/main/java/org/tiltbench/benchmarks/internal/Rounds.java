package org.tiltbench.benchmarks.internal;

import java.util.List;
import java.util.function.Consumer;

/**
 * Runs the first fork of every job, then the second of every job, and so on. So a slow spell of the
 * machine widens each benchmark's interval, and does not shift one benchmark's every fork.
 */
public final class Rounds {
  private Rounds() {}

  /** One result for each build. The builds run each fork back to back, taking turns to go first. */
  public static List<Measurements> run(
      List<Job> jobs, List<Build> builds, Consumer<String> progress) {
    List<Measurements> all = builds.stream().map(Measurements::new).toList();
    int rounds = jobs.stream().mapToInt(Job::forks).max().orElse(0);
    List<String> titles = jobs.stream().map(Job::title).distinct().toList();
    for (int round = 0; round < Math.max(1, rounds); round++) {
      String shown = "";
      for (Job job : jobs) {
        if (round >= Math.max(1, job.forks())) {
          continue;
        }
        if (!job.title().equals(shown)) {
          shown = job.title();
          progress.accept(
              "["
                  + (titles.indexOf(shown) + 1)
                  + "/"
                  + titles.size()
                  + "] "
                  + shown
                  + (rounds > 1 ? ", fork " + (round + 1) + " of " + job.forks() : ""));
        }
        for (int turn = 0; turn < all.size(); turn++) {
          all.get((round + turn) % all.size()).measure(job, round);
        }
      }
    }
    return all;
  }
}
