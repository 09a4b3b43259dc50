package org.tiltbench.reference.internal.dmrg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltbench.language.internal.model.Lattice;
import org.tiltbench.reference.internal.numerics.StrongComponents;

/**
 * An open chain whose sites each hold one of a few kinds, with its moves in continuous time. Away
 * from the ends they are the same everywhere.
 *
 * @param dwell by kind, what Q gains in unit time for each site that holds it
 */
public record LocalRules(int sites, int kinds, List<Change> changes, List<Double> dwell) {
  /** The configurations of a shortened chain that are worth listing. */
  private static final double LISTED = 3000;

  private static final int SHORTEST = 4;

  /** Of the sites from {@code first} on. */
  public record Change(
      int first, List<Integer> before, List<Integer> after, double rate, double q) {
    int last() {
      return first + before.size() - 1;
    }

    Change shifted(int by) {
      return new Change(first + by, before, after, rate, q);
    }
  }

  /** Empty unless it is one open row or column. */
  public static Optional<LocalRules> of(Lattice lattice) {
    if (lattice.periodic() || Math.min(lattice.width(), lattice.height()) > 1) {
      return Optional.empty();
    }
    List<Change> changes = new ArrayList<>();
    for (Lattice.Family family : lattice.families()) {
      for (List<Integer> tuple : family.tuples()) {
        family
            .rules()
            .forEach(
                rule ->
                    changes.add(
                        new Change(
                            tuple.get(0), rule.before(), rule.after(), rule.rate(), rule.q())));
      }
    }
    return Optional.of(
        new LocalRules(lattice.sites(), lattice.states().size(), changes, lattice.dwell()));
  }

  /**
   * Whether all configurations lead to each other, as far as three shorter chains show. What keeps
   * them apart is a conserved quantity or a frozen pattern, and such a one may depend on the
   * length.
   */
  public boolean seemsIrreducible() {
    int longest = Math.max(SHORTEST, (int) (Math.log(LISTED) / Math.log(kinds)));
    return IntStream.rangeClosed(Math.max(SHORTEST, longest - 2), longest)
        .allMatch(length -> shortened(Math.min(sites, length)).irreducible());
  }

  /** With sites taken out of its middle. */
  private LocalRules shortened(int length) {
    int middle = (length - 1) / 2;
    int lost = sites - length;
    return new LocalRules(
        length,
        kinds,
        changes.stream()
            .filter(change -> change.first() < middle || change.first() >= middle + lost)
            .map(change -> change.first() < middle ? change : change.shifted(-lost))
            .toList(),
        dwell);
  }

  private boolean irreducible() {
    int[] places = IntStream.iterate(1, place -> place * kinds).limit(sites + 1L).toArray();
    int[] start = new int[places[sites] + 1];
    IntStream.Builder targets = IntStream.builder();
    List<Map<Integer, List<Integer>>> byPlace =
        Stream.<Map<Integer, List<Integer>>>generate(HashMap::new).limit(3L * sites).toList();
    for (Change change : changes) {
      byPlace
          .get(3 * change.first() + change.before().size() - 1)
          .computeIfAbsent(number(change.before()), unused -> new ArrayList<>())
          .add((number(change.after()) - number(change.before())) * places[change.first()]);
    }
    for (int state = 0; state < places[sites]; state++) {
      start[state + 1] = start[state];
      for (int place = 0; place < byPlace.size(); place++) {
        for (int step :
            byPlace
                .get(place)
                .getOrDefault(
                    state / places[place / 3] % places[Math.min(sites, place % 3 + 1)],
                    List.of())) {
          targets.add(state + step);
          start[state + 1]++;
        }
      }
    }
    return StrongComponents.of(start, targets.build().toArray(), transition -> true).size() == 1;
  }

  private int number(List<Integer> pattern) {
    int number = 0;
    for (int i = pattern.size() - 1; i >= 0; i--) {
      number = number * kinds + pattern.get(i);
    }
    return number;
  }
}
