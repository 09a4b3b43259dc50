package org.tiltbench.samplers;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.tiltbench.samplers.internal.Require;

/**
 * Threads that share out independent tasks. The caller works too, and takes on only threads that
 * are idle, so tasks may nest to any depth without deadlock or a growing queue.
 */
public final class Workers implements AutoCloseable {
  private static final int MOST_THREADS = 1024;
  private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

  private final ExecutorService pool;
  private final Semaphore idle;
  private final LongAdder borrowedNanos = new LongAdder();

  /** A result with the CPU time that all threads together spent on it. */
  public record Timed<T>(T result, double cpuSeconds) {}

  private Workers(ExecutorService pool, Semaphore idle) {
    this.pool = pool;
    this.idle = idle;
  }

  /** Up to {@code threads} threads, the caller's among them. One thread needs no closing. */
  public static Workers of(int threads) {
    Require.within("threads", threads, 1, MOST_THREADS);
    return new Workers(Executors.newFixedThreadPool(threads), new Semaphore(threads - 1));
  }

  /** Runs the tasks 0 to count − 1. It allocates nothing when no other thread is idle. */
  public void forEach(int count, IntConsumer task) {
    for (int i = 0; i < count; i++) {
      if (i + 1 < count && idle.availablePermits() > 0) {
        share(new AtomicInteger(i), count, task);
        return;
      }
      task.accept(i);
    }
  }

  /** The results of the tasks 0 to count − 1, in that order. */
  public <T> List<T> map(int count, IntFunction<T> task) {
    List<T> results = new ArrayList<>(Collections.nCopies(count, null));
    forEach(count, i -> results.set(i, task.apply(i)));
    return results;
  }

  /** Runs a task, adding up the CPU time of this thread and of those that the task borrows. */
  public <T> Timed<T> timed(Function<Workers, T> task) {
    Workers metered = new Workers(pool, idle);
    long began = CLOCK.getCurrentThreadCpuTime();
    T result = task.apply(metered);
    long own = CLOCK.getCurrentThreadCpuTime() - began;
    borrowedNanos.add(metered.borrowedNanos.sum());
    return new Timed<>(result, (own + metered.borrowedNanos.sum()) * 1e-9);
  }

  private void share(AtomicInteger next, int count, IntConsumer task) {
    List<Future<?>> helpers = new ArrayList<>();
    try {
      for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
        for (int left = count - next.get(); left > 0 && idle.tryAcquire(); left--) {
          helpers.add(pool.submit(() -> help(next, count, task)));
        }
        task.accept(i);
      }
    } finally {
      next.set(count);
      helpers.forEach(Workers::await);
    }
  }

  private void help(AtomicInteger next, int count, IntConsumer task) {
    long began = CLOCK.getCurrentThreadCpuTime();
    try {
      for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
        task.accept(i);
      }
    } finally {
      // After a failure nobody starts another task.
      next.set(count);
      borrowedNanos.add(CLOCK.getCurrentThreadCpuTime() - began);
      idle.release();
    }
  }

  private static void await(Future<?> helper) {
    try {
      helper.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      throw new IllegalStateException(e.getCause());
    }
  }

  @Override
  public void close() {
    pool.shutdown();
  }
}
