package org.tiltbench.samplers.rules.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltbench.language.internal.model.Move;
import org.tiltbench.language.internal.model.Rules;

/**
 * Which rates a move can change. Rates are summed in groups, so that a move costs only those that
 * it touches.
 */
final class Dependencies {
  /** Up to so many moves are one group. */
  private static final int ONE_GROUP = 24;

  /** By move, the variables that it writes. */
  final int[][] writes;

  /** By move, the moves whose rates it can change, and the groups that hold them. */
  final int[][] affected;

  final int[][] groups;

  final int groupSize;

  private final int[][] reads;
  private final int variables;

  /** A rate counts as reading what the move's q reads, since a tilt makes it depend on that. */
  static Dependencies of(Rules rules) {
    int count = rules.moves().size();
    int[][] reads = new int[count][];
    int[][] writes = new int[count][];
    for (int i = 0; i < count; i++) {
      Move move = rules.moves().get(i);
      IntStream.Builder read = IntStream.builder();
      Stream.of(move.guard(), move.rate(), move.q()).forEach(expression -> expression.reads(read));
      reads[i] = read.build().distinct().toArray();
      writes[i] = move.updates().stream().mapToInt(Move.Update::variable).toArray();
    }
    return new Dependencies(reads, writes, rules.variables().size());
  }

  private Dependencies(int[][] reads, int[][] writes, int variables) {
    this.reads = reads;
    this.writes = writes;
    this.variables = variables;
    groupSize =
        reads.length <= ONE_GROUP
            ? Math.max(1, reads.length)
            : (int) Math.ceil(Math.sqrt(reads.length));
    affected = touched(reads);
    IdentityHashMap<int[], int[]> shared = new IdentityHashMap<>();
    groups =
        Arrays.stream(affected)
            .map(
                moves ->
                    shared.computeIfAbsent(
                        moves,
                        unused ->
                            Arrays.stream(moves)
                                .map(move -> move / groupSize)
                                .distinct()
                                .toArray()))
            .toArray(int[][]::new);
  }

  /**
   * By move, those of some things that read a variable which it writes. Moves that write the same
   * share one list.
   */
  int[][] touched(int[][] readsOfThings) {
    List<List<Integer>> readers =
        Stream.<List<Integer>>generate(ArrayList::new).limit(variables).toList();
    for (int thing = 0; thing < readsOfThings.length; thing++) {
      for (int variable : readsOfThings[thing]) {
        readers.get(variable).add(thing);
      }
    }
    Map<List<Integer>, int[]> shared = new HashMap<>();
    return Arrays.stream(writes)
        .map(
            written ->
                shared.computeIfAbsent(
                    Arrays.stream(written).boxed().toList(),
                    own ->
                        own.stream()
                            .flatMap(variable -> readers.get(variable).stream())
                            .mapToInt(thing -> thing)
                            .distinct()
                            .sorted()
                            .toArray()))
        .toArray(int[][]::new);
  }

  /** When each move's rate also reads these variables. */
  Dependencies reading(IntFunction<IntStream> more) {
    return new Dependencies(
        IntStream.range(0, reads.length)
            .mapToObj(
                move ->
                    IntStream.concat(Arrays.stream(reads[move]), more.apply(move))
                        .distinct()
                        .toArray())
            .toArray(int[][]::new),
        writes,
        variables);
  }

  double meanAffected() {
    return Arrays.stream(affected).mapToInt(list -> list.length).average().orElse(0);
  }
}
