package org.tiltbench.benchmarks.internal.harness;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.tiltbench.results.internal.costs.Contender;
import org.tiltbench.results.internal.costs.Standings;
import org.tiltbench.validation.internal.run.Journal;
import org.tiltbench.validation.internal.run.Progress;

/**
 * Ranks samplers on one question at one budget. Each gets a few trials, and more go only to those
 * on which the ranking still hangs.
 *
 * @param jobs one for each sampler, with no forks
 */
public record Race(String title, List<Job> jobs, int firstTrials, int mostTrials) {
  static Measurements runAll(List<Race> races, Journal journal, Consumer<String> lines) {
    Measurements measured = new Measurements(Build.own());
    Progress progress = new Progress(races.size(), lines);
    for (Race race : races) {
      race.jobs.forEach(job -> measured.extend(job, 0, race.firstTrials, journal));
      Standings standings =
          race.settle(
              job -> metric -> measured.trials(job, metric),
              (job, done) ->
                  measured.extend(job, done, Math.min(done, race.mostTrials - done), journal));
      race.jobs.forEach(measured::excuse);
      progress.step(
          race.title + ": " + standings.leader().map(Contender::sampler).orElse("none is ready"));
    }
    return measured;
  }

  /**
   * @param metrics what a job has measured so far
   * @param doubling runs more trials of a job that has had so many
   */
  Standings settle(
      Function<Job, Function<String, List<Double>>> metrics, ObjIntConsumer<Job> doubling) {
    Map<String, Job> bySampler = new LinkedHashMap<>();
    jobs.forEach(job -> bySampler.put(Objects.requireNonNull(job.params().get("sampler")), job));
    while (true) {
      Standings standings =
          new Standings(
              bySampler.entrySet().stream()
                  .filter(each -> !metrics.apply(each.getValue()).apply("cost_seconds").isEmpty())
                  .map(each -> Contender.of(each.getKey(), metrics.apply(each.getValue())))
                  .toList());
      Optional<Contender> open = standings.open(mostTrials);
      if (open.isEmpty()) {
        return standings;
      }
      doubling.accept(
          Objects.requireNonNull(bySampler.get(open.get().sampler())), open.get().trials());
    }
  }
}
