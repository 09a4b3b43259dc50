package org.tiltbench.reference.internal.rules;

import java.util.Arrays;
import java.util.List;
import org.tiltbench.language.internal.model.Variable;

/**
 * States numbered in the order in which they were first met, each packed into as few words as its
 * variables' ranges allow.
 */
final class StateSet {
  private final int[] low;
  private final int[] word;
  private final int[] shift;
  private final int[] bits;
  private final int words;

  private long[] packed;

  /** Open addressing: a state's number plus one, or zero. */
  private int[] slots = new int[1024];

  private int size;

  StateSet(List<Variable> variables) {
    low = variables.stream().mapToInt(Variable::low).toArray();
    bits =
        variables.stream()
            .mapToInt(
                variable ->
                    Integer.SIZE - Integer.numberOfLeadingZeros(variable.high() - variable.low()))
            .toArray();
    word = new int[low.length];
    shift = new int[low.length];
    for (int i = 1; i < low.length; i++) {
      boolean fits = shift[i - 1] + bits[i - 1] + bits[i] < Long.SIZE;
      word[i] = word[i - 1] + (fits ? 0 : 1);
      shift[i] = fits ? shift[i - 1] + bits[i - 1] : 0;
    }
    words = word[low.length - 1] + 1;
    packed = new long[16 * words];
  }

  int size() {
    return size;
  }

  int words() {
    return words;
  }

  void read(int number, int[] state) {
    for (int i = 0; i < state.length; i++) {
      state[i] =
          low[i] + (int) ((packed[number * words + word[i]] >>> shift[i]) & ((1L << bits[i]) - 1));
    }
  }

  /**
   * Begins a candidate as a copy of a known state, or if there is none yet with every variable at
   * its lowest.
   */
  void propose(int like) {
    if ((size + 1L) * words > packed.length) {
      packed = Arrays.copyOf(packed, packed.length + packed.length / 2);
    }
    System.arraycopy(packed, like * words, packed, size * words, words);
  }

  void set(int variable, int value) {
    int place = size * words + word[variable];
    packed[place] =
        (packed[place] & ~(((1L << bits[variable]) - 1) << shift[variable]))
            | ((long) (value - low[variable]) << shift[variable]);
  }

  /** The candidate's number, which is new if it was not met before. */
  int number() {
    int slot = slotOf(size);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    slots[slot] = ++size;
    if (2 * size > slots.length) {
      slots = new int[4 * slots.length];
      for (int number = 0; number < size; number++) {
        slots[slotOf(number)] = number + 1;
      }
    }
    return size - 1;
  }

  private int slotOf(int number) {
    long hash = 0;
    for (int i = number * words; i < (number + 1) * words; i++) {
      hash = (hash ^ (hash >>> 32) ^ packed[i] ^ (packed[i] >>> 31)) * 0x9e3779b97f4a7c15L;
    }
    int slot = (int) (hash >>> Long.numberOfLeadingZeros(slots.length - 1));
    while (slots[slot] != 0
        && !Arrays.equals(
            packed,
            (slots[slot] - 1) * words,
            slots[slot] * words,
            packed,
            number * words,
            (number + 1) * words)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}
