package org.tiltbench.validation.exact;

/** A value, and how far the true one can be from it. */
public final class ExactAnswer {
  private final double value;
  private final double error;
  private final boolean certified;

  ExactAnswer(double value, double error, boolean certified) {
    this.value = value;
    this.error = error;
    this.certified = certified;
  }

  /** It is −∞ for the logarithm of an impossible event, and +∞ for a moment that diverges. */
  public double value() {
    return value;
  }

  /** The absolute error of the value. */
  public double error() {
    return error;
  }

  /** Whether the error is a proven bound. Otherwise it is an estimate. */
  public boolean certified() {
    return certified;
  }

  @Override
  public String toString() {
    return value + " ± " + error + (certified ? "" : " (estimated)");
  }
}
