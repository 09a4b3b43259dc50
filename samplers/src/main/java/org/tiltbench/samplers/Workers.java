package org.tiltbench.samplers;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.tiltbench.samplers.internal.Require;
import org.tiltbench.samplers.internal.Tasks;

/**
 * Threads that share out independent tasks. The caller works too, and takes on only threads that
 * are idle, so tasks may nest to any depth without deadlock or a growing queue.
 */
public final class Workers implements AutoCloseable {
  private static final int MOST_THREADS = 1024;
  private static final long WATCH_NANOS = 100_000;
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
    int helpers = Math.max(1, threads - 1);
    return new Workers(
        new ThreadPoolExecutor(
            helpers, helpers, 0, TimeUnit.SECONDS, new WatchedQueue(), Workers::daemon),
        new Semaphore(threads - 1));
  }

  /** So that a forgotten {@link #close} does not keep the JVM alive. */
  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "tiltbench-worker");
    thread.setDaemon(true);
    return thread;
  }

  /** Runs the tasks 0 to count − 1. It allocates nothing when no other thread is idle. */
  public void forEach(int count, IntConsumer task) {
    for (int i = 0; i < count; i++) {
      if (i + 1 < count && idle.availablePermits() > 0) {
        share(new Tasks(i, count), task);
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
    long began = cpuNanos();
    T result = task.apply(metered);
    long own = cpuNanos() - began;
    borrowedNanos.add(metered.borrowedNanos.sum());
    return new Timed<>(result, (own + metered.borrowedNanos.sum()) * 1e-9);
  }

  /** A virtual thread has no CPU clock, so its elapsed time stands in. */
  private static long cpuNanos() {
    long nanos = CLOCK.getCurrentThreadCpuTime();
    return nanos < 0 ? System.nanoTime() : nanos;
  }

  private void share(Tasks tasks, IntConsumer task) {
    List<Future<?>> helpers = new ArrayList<>();
    try {
      for (int i = tasks.takeFirst(); i >= 0; i = tasks.takeFirst()) {
        for (int left = tasks.left(); left > 0 && idle.tryAcquire(); left--) {
          helpers.add(pool.submit(() -> help(tasks, task)));
        }
        task.accept(i);
      }
    } finally {
      tasks.cancel();
      helpers.forEach(Workers::await);
    }
  }

  private void help(Tasks tasks, IntConsumer task) {
    long began = cpuNanos();
    try {
      for (int i = tasks.takeLast(); i >= 0; i = tasks.takeLast()) {
        task.accept(i);
      }
    } finally {
      // After a failure nobody starts another task.
      tasks.cancel();
      borrowedNanos.add(cpuNanos() - began);
      idle.release();
    }
  }

  /**
   * Waking a thread takes as long as a whole step of a population, so each watches briefly before
   * it sleeps.
   */
  private static void watch(BooleanSupplier ready) {
    for (long began = System.nanoTime();
        !ready.getAsBoolean() && System.nanoTime() - began < WATCH_NANOS; ) {
      Thread.onSpinWait();
    }
  }

  private static final class WatchedQueue extends LinkedBlockingQueue<Runnable> {
    @Override
    public Runnable take() throws InterruptedException {
      watch(() -> !isEmpty());
      return super.take();
    }
  }

  private static void await(Future<?> helper) {
    watch(helper::isDone);
    try {
      helper.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      // Running out of memory must end a run on whichever thread, and never become a verdict.
      if (e.getCause() instanceof Error failure) {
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
