package org.tiltbench.benchmarks.internal.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ObjIntConsumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.tiltbench.results.internal.costs.Contender;
import org.tiltbench.results.internal.costs.Standings;

/** Races between made-up samplers, whose errors are normal and whose costs are known. */
class RaceTest {
  private static Standings race(long seed, Map<String, Double> costs, Set<String> flagging) {
    SplittableRandom random = new SplittableRandom(seed);
    Map<Job, List<Double>> squares = new HashMap<>();
    ObjIntConsumer<Job> run =
        (job, count) -> {
          for (int i = 0; i < count; i++) {
            squares
                .computeIfAbsent(job, unused -> new ArrayList<>())
                .add(costs.get(job.title()) * Math.pow(random.nextGaussian(), 2));
          }
        };
    List<Job> jobs =
        costs.keySet().stream()
            .sorted()
            .map(
                name ->
                    new Job(
                        name,
                        Race.class,
                        "",
                        Map.of("sampler", name),
                        0,
                        new OptionsBuilder().build()))
            .toList();
    jobs.forEach(job -> run.accept(job, 2));
    return new Race("", jobs, 2, 32)
        .settle(
            job ->
                metric ->
                    switch (metric) {
                      case "cost_seconds", "squared_error" -> squares.get(job);
                      case "reliable" ->
                          Collections.nCopies(
                              squares.get(job).size(), flagging.contains(job.title()) ? 0.0 : 1.0);
                      default -> List.of();
                    },
            run);
  }

  private static int trials(Standings standings, String sampler) {
    return standings.all().stream()
        .filter(one -> one.sampler().equals(sampler))
        .mapToInt(Contender::trials)
        .sum();
  }

  @Test
  void trialsGoWhereTheRankingIsOpen() {
    Map<String, Double> costs =
        Map.of("best", 1.0, "twin", 1.0, "fourfold", 4.0, "hopeless", 1e5, "unready", 1e-3);
    int right = 0;
    Map<String, Integer> spent = new HashMap<>();
    for (int seed = 0; seed < 200; seed++) {
      Standings standings = race(seed, costs, Set.of("unready"));
      right += Set.of("best", "twin").contains(standings.leader().orElseThrow().sampler()) ? 1 : 0;
      costs.keySet().forEach(name -> spent.merge(name, trials(standings, name), Integer::sum));
    }
    assertTrue(right >= 190, right + " of 200");
    assertTrue(
        spent.get("hopeless") <= 200 * 2.1
            && spent.get("unready") <= 200 * 4
            && spent.get("fourfold") < spent.get("twin")
            && spent.get("twin") > 200 * 20,
        spent::toString);
  }

  @Property(tries = 100, seed = "1")
  void aRaceEndsWithinItsTrials(@ForAll long seed) {
    Standings standings =
        race(
            seed,
            Map.of("a", 1.0, "b", 1.5, "c", 0.0, "d", 1.0),
            seed % 2 == 0 ? Set.of("c") : Set.of("a", "b", "c", "d"));
    assertTrue(standings.all().stream().allMatch(one -> one.trials() <= 32));
    assertEquals(seed % 2 == 0, standings.leader().isPresent());
  }

  @Test
  void anExactSamplerEndsTheRaceAtOnce() {
    Standings standings = race(1, Map.of("exact", 0.0, "noisy", 1.0), Set.of());
    assertEquals(List.of(4, 2), List.of(trials(standings, "exact"), trials(standings, "noisy")));
  }
}
