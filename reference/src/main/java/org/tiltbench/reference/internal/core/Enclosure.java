package org.tiltbench.reference.internal.core;

/** An interval that holds the true value, and the best guess within it. */
public record Enclosure(double lower, double estimate, double upper) {
  public Enclosure {
    estimate = Math.max(lower, Math.min(upper, estimate));
  }

  public double width() {
    return upper - lower;
  }

  public Enclosure widened(double margin) {
    return new Enclosure(lower - margin, estimate, upper + margin);
  }

  public Enclosure shifted(double offset) {
    return new Enclosure(lower + offset, estimate + offset, upper + offset);
  }

  public Enclosure over(double divisor) {
    return new Enclosure(lower / divisor, estimate / divisor, upper / divisor);
  }

  /** What both say of one number. The narrower one supplies the guess. */
  public Enclosure intersect(Enclosure other) {
    return new Enclosure(
        Math.max(lower, other.lower),
        other.width() < width() ? other.estimate : estimate,
        Math.min(upper, other.upper));
  }

  public Bounded bounded() {
    return new Bounded(estimate, Math.max(upper - estimate, estimate - lower));
  }
}
