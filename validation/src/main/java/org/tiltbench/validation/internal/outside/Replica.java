package org.tiltbench.validation.internal.outside;

/**
 * One independent estimate.
 *
 * @param lastDigit the unit of the last digit to which the value was printed
 * @param seconds NaN if they are not given
 */
public record Replica(double at, double value, double lastDigit, ErrorBar bar, double seconds) {
  /**
   * A standard error as its author states it.
   *
   * @param stderr NaN if it is not given
   * @param lastDigit the unit of its own last digit
   * @param samples the independent runs whose scatter gave it, or NaN
   */
  public record ErrorBar(double stderr, double lastDigit, double samples) {
    public static final ErrorBar NONE = new ErrorBar(Double.NaN, 0, Double.NaN);
  }

  public double stderr() {
    return bar.stderr();
  }
}
