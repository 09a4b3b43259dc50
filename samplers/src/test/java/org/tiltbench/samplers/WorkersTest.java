package org.tiltbench.samplers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkersTest {
  @Test
  void nestedTasksAllRunInOrder() {
    try (Workers workers = Workers.of(3)) {
      List<List<Integer>> table = workers.map(30, i -> workers.map(30, j -> 30 * i + j));
      assertEquals(
          IntStream.range(0, 900).boxed().toList(), table.stream().flatMap(List::stream).toList());
    }
  }

  @Test
  void everyThreadTakesPart() {
    CountDownLatch arrived = new CountDownLatch(3);
    try (Workers workers = Workers.of(3)) {
      assertEquals(List.of(true, true, true), workers.map(3, i -> meet(arrived)));
    }
  }

  private static boolean meet(CountDownLatch arrived) {
    arrived.countDown();
    try {
      return arrived.await(1, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void aFailureOnAnotherThreadKeepsItsType() {
    Thread caller = Thread.currentThread();
    CountDownLatch arrived = new CountDownLatch(2);
    IntConsumer task =
        i -> {
          if (meet(arrived) && !Thread.currentThread().equals(caller)) {
            throw new BadInputException("refused");
          }
        };
    try (Workers workers = Workers.of(2)) {
      assertThrows(BadInputException.class, () -> workers.forEach(2, task));
    }
  }
}
