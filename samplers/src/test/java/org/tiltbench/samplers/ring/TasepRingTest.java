package org.tiltbench.samplers.ring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Seed;
import org.tiltbench.samplers.Workers;
import org.tiltbench.samplers.cloning.Cloning;
import org.tiltbench.samplers.cloning.CloningSettings;

class TasepRingTest {
  private static List<Integer> mobileSites(Rings rings, int sites) {
    return IntStream.range(0, sites)
        .filter(
            site -> rings.occupation(0, site) == 1 && rings.occupation(0, (site + 1) % sites) == 0)
        .boxed()
        .toList();
  }

  @Property(tries = 150, seed = "1")
  void aHopMovesTheChosenParticleAndKeepsCount(
      @ForAll @IntRange(min = 2, max = 200) int sites, @ForAll long seed) {
    UniformRandomProvider random = new Seed(seed).stream();
    int particles = 1 + random.nextInt(sites - 1);
    Rings rings = new Rings(sites, 1);
    new TasepRing(sites, particles, Clock.CONTINUOUS).start(rings, 0, 1, random);
    for (int hop = 0; hop < 100; hop++) {
      List<Integer> mobile = mobileSites(rings, sites);
      assertEquals(mobile.size(), rings.mobileCount(0));
      int rank = random.nextInt(mobile.size());
      int change = rings.hop(0, rank);
      assertEquals(mobile.size() + change, mobileSites(rings, sites).size());
      assertEquals(0, rings.occupation(0, mobile.get(rank)));
      assertEquals(1, rings.occupation(0, (mobile.get(rank) + 1) % sites));
    }
    assertEquals(particles, IntStream.range(0, sites).map(site -> rings.occupation(0, site)).sum());
  }

  private static Estimate psi(TasepRing ring, double lambda, double duration) {
    return new Cloning(new CloningSettings().walkers(1500).duration(duration))
        .estimate(ring, new Question.Psi(List.of(lambda)), new Run(new Seed(1), 1, Workers.of(1)))
        .get(0);
  }

  /** One jam frozen has ψ = −1. Walkers from a random start settle in several jams instead. */
  @Test
  void startsThatDisagreeAreReportedAndTheJamWins() {
    Estimate estimate = psi(new TasepRing(100, 50, Clock.CONTINUOUS), -0.7, 150);
    assertEquals(-1, estimate.value(), 0.03);
    assertTrue(estimate.diagnostics().values().get("psi_random_start") < -1.5);
    assertTrue(estimate.doubts().stream().anyMatch(doubt -> doubt.contains("disagree")));
  }

  @Test
  void onASmallRingBothStartsAgree() {
    Estimate estimate = psi(new TasepRing(8, 4, Clock.DISCRETE), -0.3, 2000);
    assertTrue(estimate.reliable(), estimate::toString);
    assertEquals(estimate.value(), estimate.diagnostics().values().get("psi_jammed_start"), 0.001);
  }
}
