package org.tiltbench.reference.internal;

/** An interval that holds the true value, and the best guess within it. */
record Enclosure(double lower, double estimate, double upper) {
  Enclosure {
    estimate = Math.max(lower, Math.min(upper, estimate));
  }

  double width() {
    return upper - lower;
  }

  Enclosure widened(double margin) {
    return new Enclosure(lower - margin, estimate, upper + margin);
  }

  Enclosure shifted(double offset) {
    return new Enclosure(lower + offset, estimate + offset, upper + offset);
  }

  Enclosure over(double divisor) {
    return new Enclosure(lower / divisor, estimate / divisor, upper / divisor);
  }

  /** What both say of one number. The narrower one supplies the guess. */
  Enclosure intersect(Enclosure other) {
    return new Enclosure(
        Math.max(lower, other.lower),
        other.width() < width() ? other.estimate : estimate,
        Math.min(upper, other.upper));
  }

  Bounded bounded() {
    return new Bounded(estimate, Math.max(upper - estimate, estimate - lower));
  }
}
