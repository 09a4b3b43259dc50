package org.tiltbench.results.internal.stored;

import java.util.List;

/** The contents of {@code exact.json}: one answer for each problem of a sweep. */
public record ExactResult(int formatVersion, Provenance provenance, List<Answer> answers) {
  /** Its time is infinite for the long-time limit. */
  public record Answer(String problem, Quantity quantity, double time, List<Point> points) {}

  public record Point(double at, double value, double errorBound) {}
}
