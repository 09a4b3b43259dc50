package org.tiltbench.validation.internal.run;

import java.util.function.Consumer;
import java.util.function.DoubleSupplier;

/** Counts the steps of a long task, and guesses the time left from their pace. */
public final class Progress {
  /** A quicker step came from the journal, and says nothing of the pace. */
  private static final double SHORTEST_STEP = 0.02;

  /** Of a task's age, and of what is left of it, below which a guess is not worth making. */
  private static final double SECONDS_WORTH_TELLING = 5;

  private final int total;
  private final Consumer<String> lines;
  private final DoubleSupplier clock;
  private final double began;
  private double lastStep;
  private double lastTold;
  private int done;
  private int recalled;

  public Progress(int total, Consumer<String> lines) {
    this(total, lines, () -> System.nanoTime() * 1e-9);
  }

  Progress(int total, Consumer<String> lines, DoubleSupplier clock) {
    this.total = total;
    this.lines = lines;
    this.clock = clock;
    began = clock.getAsDouble();
    lastStep = began;
    lastTold = began;
  }

  /** Tells of a step that has ended. */
  public synchronized void step(String what) {
    count();
    tell(what);
  }

  /** The same, unless it has told of another one lately. */
  public synchronized void quietStep(String what) {
    count();
    if (lastStep - lastTold > SECONDS_WORTH_TELLING) {
      tell(what);
    }
  }

  private void count() {
    double now = clock.getAsDouble();
    // The first step also loads the code that reads the journal.
    if (recalled == done && now - lastStep < (done == 0 ? 25 : 1) * SHORTEST_STEP) {
      recalled++;
    }
    lastStep = now;
    done++;
  }

  private void tell(String what) {
    double spent = lastStep - began;
    double left = spent / Math.max(1, done - recalled) * (total - done);
    lastTold = lastStep;
    lines.accept(
        "["
            + done
            + "/"
            + total
            + "] "
            + what
            + (Math.min(spent, left) < SECONDS_WORTH_TELLING
                ? ""
                : "; about " + rounded(left) + " left"));
  }

  private static String rounded(double seconds) {
    return seconds < 100
        ? Math.round(seconds) + " s"
        : seconds < 6000
            ? Math.round(seconds / 60) + " min"
            : Math.round(seconds / 360) / 10.0 + " h";
  }

  /** A runner that tells of its trials when they take long. */
  public static TrialRunner of(TrialRunner runner, Consumer<String> lines) {
    return (trials, workers, ended) -> {
      Progress progress = new Progress(trials.size(), lines);
      runner.run(
          trials,
          workers,
          (estimates, index) -> {
            ended.accept(estimates, index);
            progress.quietStep("trials");
          });
    };
  }
}
