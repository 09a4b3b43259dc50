package org.tiltbench.reference.internal.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** Tarjan's algorithm, without recursion, since a line of states would overflow the stack. */
public final class StrongComponents {
  private StrongComponents() {}

  /** The vertices of each component in order, for the kept edges of a graph in compressed rows. */
  public static List<int[]> of(int[] start, int[] to, IntPredicate kept) {
    int n = start.length - 1;
    int[] next = start.clone();
    // A vertex's place on the stack of open ones, from 1, and the lowest that it leads to.
    int[] place = new int[n];
    int[] low = new int[n];
    int[] open = new int[n];
    int[] path = new int[n];
    int opened = 0;
    List<int[]> components = new ArrayList<>();
    for (int root = 0; root < n; root++) {
      path[0] = root;
      for (int depth = place[root] == 0 ? 0 : -1; depth >= 0; ) {
        int i = path[depth];
        if (place[i] == 0) {
          open[opened++] = i;
          place[i] = opened;
          low[i] = opened;
        }
        if (next[i] < start[i + 1]) {
          int j = to[next[i]];
          if (!kept.test(next[i])) {
            next[i]++;
          } else if (place[j] == 0) {
            path[++depth] = j;
          } else {
            low[i] = Math.min(low[i], low[j]);
            next[i]++;
          }
          continue;
        }
        depth--;
        if (low[i] == place[i]) {
          int[] component = Arrays.copyOfRange(open, place[i] - 1, opened);
          opened -= component.length;
          for (int j : component) {
            low[j] = Integer.MAX_VALUE;
          }
          Arrays.sort(component);
          components.add(component);
        }
      }
    }
    return components;
  }
}
