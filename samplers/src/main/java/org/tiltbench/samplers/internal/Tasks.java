package org.tiltbench.samplers.internal;

import java.util.concurrent.atomic.AtomicLong;

/**
 * The numbers of the tasks that nobody has taken. The caller takes from the front and its helpers
 * from the back, so that in repeated rounds each meets the data that its own cache holds.
 */
public final class Tasks {
  private final AtomicLong ends;

  public Tasks(int from, int to) {
    ends = new AtomicLong((long) from << Integer.SIZE | to);
  }

  public int left() {
    return left(ends.get());
  }

  private static int left(long both) {
    return (int) both - (int) (both >> Integer.SIZE);
  }

  /** The first task, or −1. */
  public int takeFirst() {
    long before = ends.getAndUpdate(both -> left(both) > 0 ? both + (1L << Integer.SIZE) : both);
    return left(before) > 0 ? (int) (before >> Integer.SIZE) : -1;
  }

  /** The last task, or −1. */
  public int takeLast() {
    long before = ends.getAndUpdate(both -> left(both) > 0 ? both - 1 : both);
    return left(before) > 0 ? (int) before - 1 : -1;
  }

  public void cancel() {
    ends.set(0);
  }
}
