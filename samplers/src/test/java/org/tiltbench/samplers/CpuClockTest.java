package org.tiltbench.samplers;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

@Isolated
class CpuClockTest {
  /** A clock that is switched off gives −1, as it does on a virtual thread. */
  @Test
  void workIsTimedOnAThreadWithNoCpuClock() {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    clock.setThreadCpuTimeEnabled(false);
    try (Workers workers = Workers.of(1)) {
      double seconds =
          workers.timed(unused -> new SplittableRandom(1).doubles(100_000).sum()).cpuSeconds();
      assertTrue(seconds > 0 && seconds < 60, seconds + " s");
    } finally {
      clock.setThreadCpuTimeEnabled(true);
    }
  }
}
