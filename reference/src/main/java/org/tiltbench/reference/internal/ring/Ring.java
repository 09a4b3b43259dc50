package org.tiltbench.reference.internal.ring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.tiltbench.reference.internal.chains.Jump;
import org.tiltbench.reference.internal.chains.JumpProcess;
import org.tiltbench.reference.internal.core.NoExactAnswerException;

/** A ring on which each particle hops at rate 1 to its right neighbour, if that is empty. */
record Ring(int sites, int particles) {
  private static final int MAX_SITES = 8000;
  private static final int MAX_CONFIGURATIONS = 200_000;

  Ring {
    if (sites < 2 || sites > MAX_SITES) {
      throw new NoExactAnswerException(
          "sites must be between 2 and " + MAX_SITES + " for an exact answer, not " + sites);
    }
    if (particles < 1 || particles >= sites) {
      throw new NoExactAnswerException(
          "particles must be between 1 and " + (sites - 1) + ", not " + particles);
    }
  }

  int holes() {
    return sites - particles;
  }

  /** The number of the rarer kind, which is also the most hops that can be possible at once. */
  int minority() {
    return Math.min(particles, holes());
  }

  double density() {
    return (double) particles / sites;
  }

  void checkEnumerable() {
    long configurations = 1;
    for (int k = 1; k <= minority(); k++) {
      configurations = configurations * (sites - k + 1) / k;
      if (configurations > MAX_CONFIGURATIONS) {
        throw new NoExactAnswerException(
            particles
                + " particles on "
                + sites
                + " sites have more than "
                + MAX_CONFIGURATIONS
                + " configurations, so only the long-time psi and rate function are exact");
      }
    }
  }

  /**
   * The chain of configurations up to rotation, which has the same hops and about 1/sites of the
   * states. A state lists the gaps ahead of the rarer kind: holes are a TASEP too, moving left.
   */
  JumpProcess process() {
    Map<List<Integer>, Integer> index = numbering();
    List<List<Integer>> states = List.copyOf(index.keySet());
    return new JumpProcess(
        states.size(),
        i ->
            afterOneHop(states.get(i)).stream()
                .map(next -> new Jump(Objects.requireNonNull(index.get(next)), 1, 1))
                .toList());
  }

  /** Spreads a value for each state of the process over the bit masks of the occupied sites. */
  double[] byOccupation(double[] values) {
    Map<List<Integer>, Integer> index = numbering();
    double[] spread = new double[1 << sites];
    for (int mask = 0; mask < spread.length; mask++) {
      if (Integer.bitCount(mask) == particles) {
        spread[mask] = values[Objects.requireNonNull(index.get(gapsOf(mask)))];
      }
    }
    return spread;
  }

  private List<Integer> gapsOf(int mask) {
    // Holes move left, so they are read in a mirror.
    int movers = particles == minority() ? mask : Integer.reverse(~mask) >>> (Integer.SIZE - sites);
    int[] at = IntStream.range(0, sites).filter(site -> ((movers >> site) & 1) == 1).toArray();
    int[] gaps = new int[at.length];
    Arrays.setAll(gaps, k -> Math.floorMod(at[(k + 1) % at.length] - at[k] - 1, sites));
    return leastRotation(gaps);
  }

  /** The states, in the order in which hops from a single jam reach them. */
  private Map<List<Integer>, Integer> numbering() {
    int[] jam = new int[minority()];
    jam[jam.length - 1] = sites - minority();
    List<List<Integer>> states = new ArrayList<>(List.of(leastRotation(jam)));
    Map<List<Integer>, Integer> index = new LinkedHashMap<>(Map.of(states.get(0), 0));
    for (int i = 0; i < states.size(); i++) {
      for (List<Integer> next : afterOneHop(states.get(i))) {
        if (index.putIfAbsent(next, states.size()) == null) {
          states.add(next);
        }
      }
    }
    return index;
  }

  private static List<List<Integer>> afterOneHop(List<Integer> gaps) {
    List<List<Integer>> results = new ArrayList<>();
    for (int k = 0; k < gaps.size(); k++) {
      if (gaps.get(k) > 0) {
        int[] next = gaps.stream().mapToInt(Integer::intValue).toArray();
        next[k]--;
        next[Math.floorMod(k - 1, next.length)]++;
        results.add(leastRotation(next));
      }
    }
    return results;
  }

  private static List<Integer> leastRotation(int[] gaps) {
    int n = gaps.length;
    int[] twice = Arrays.copyOf(gaps, 2 * n);
    System.arraycopy(gaps, 0, twice, n, n);
    int least = 0;
    for (int k = 1; k < n; k++) {
      least = Arrays.compare(twice, k, k + n, twice, least, least + n) < 0 ? k : least;
    }
    return Arrays.stream(twice, least, least + n).boxed().toList();
  }
}
