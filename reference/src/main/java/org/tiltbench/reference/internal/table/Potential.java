package org.tiltbench.reference.internal.table;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;
import org.tiltbench.reference.internal.core.NoExactAnswerException;

/**
 * Splits a quantity on the transitions into a gradient V(to) − V(from), summed along a spanning
 * tree, and a circulation, which is all that a closed path gathers.
 */
final class Potential {
  /** V for each state. */
  final double[] height;

  /** For each transition, the quantity less the gradient. It is zero on the tree. */
  final double[] circulation;

  Potential(RateTable table, double[] quantity) {
    int n = table.states();
    // Along 100,000 states a plain sum would lose the digits that tell a gradient from a drive.
    DD[] sum = new DD[n];
    sum[0] = DD.ZERO;
    circulation = new double[quantity.length];
    int[] queue = new int[n];
    int reached = 1;
    for (int head = 0; head < reached; head++) {
      int i = queue[head];
      for (int e = table.start[i]; e < table.start[i + 1]; e++) {
        int j = table.to[e];
        if (sum[j] == null) {
          sum[j] = sum[i].add(quantity[e]);
          queue[reached++] = j;
        } else {
          circulation[e] = sum[i].add(quantity[e]).subtract(sum[j]).doubleValue();
        }
      }
    }
    if (reached < n) {
      throw new NoExactAnswerException(
          "some states cannot be reached from others, so there is no exact answer");
    }
    height = Arrays.stream(sum).mapToDouble(DD::doubleValue).toArray();
  }
}
