package org.tiltbench.benchmarks.internal.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.tiltbench.benchmarks.internal.CorpusBenchmark;
import org.tiltbench.benchmarks.internal.harness.Job;
import org.tiltbench.benchmarks.internal.harness.Overrides;
import org.tiltbench.results.internal.stored.Quantity;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.validation.internal.choices.Profile;
import org.tiltbench.validation.internal.corpus.Kind;
import org.tiltbench.validation.internal.corpus.Probe;
import org.tiltbench.validation.internal.run.Contest;

/** Plans the measurement of the flag {@code reliable} on the kinds of model that were set aside. */
public record CorpusJobs(Profile profile, long seed, Overrides overrides) {
  private static final double WORK = 1e7;
  private static final int MODELS = 8;

  /** With the tables listed, and then with half as many models from walkers alone. */
  public List<Job> all() {
    return Stream.of(true, false).flatMap(listed -> of(Kind.reserved(), listed).stream()).toList();
  }

  /** The same on files of rules, whose states no sampler lists. */
  public List<Job> ofRules() {
    return of(Kind.ofRules(), false);
  }

  private List<Job> of(List<Kind> kinds, boolean listed) {
    List<Job> jobs = new ArrayList<>();
    for (Kind kind : kinds) {
      for (Quantity quantity : List.of(Quantity.PSI, Quantity.FINITE_TIME_PSI, Quantity.LOG_P)) {
        Probe.draw(kind, quantity, new Seed(seed))
            .ifPresent(
                probe ->
                    probe
                        .samplers()
                        .forEach(sampler -> jobs.add(job(kind, quantity, sampler, listed))));
      }
      jobs.add(job(kind, Quantity.PSI, Contest.NAME, listed));
    }
    return jobs;
  }

  private Job job(Kind kind, Quantity quantity, String sampler, boolean listed) {
    return new Job(
        kind.name() + (listed ? "" : ", from walkers alone"),
        CorpusBenchmark.class,
        "corpus",
        Map.of(
            "kind",
            kind.name(),
            "quantity",
            quantity.name(),
            "sampler",
            sampler,
            "listed",
            Boolean.toString(listed),
            "work",
            Require.plain(overrides.work().orElse(WORK)),
            "seed",
            Long.toString(seed)),
        overrides.forks().orElse(0),
        new OptionsBuilder()
            .warmupIterations(0)
            .measurementIterations(
                overrides.trials().orElse((int) (MODELS * profile.effort() / (listed ? 1 : 2))))
            .build());
  }
}
