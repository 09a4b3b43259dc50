package org.tiltbench.results.internal.stored;

/**
 * One error against what was declared for it.
 *
 * @param low the lower end of the error's confidence interval
 * @param allowance the known systematic error
 * @param resolution the smallest error that a pass promises to have noticed
 */
public record Comparison(
    double at, double error, double low, double high, double allowance, double resolution) {

  /** An error that escapes failing can be as large as the allowance plus the whole interval. */
  public Verdict verdict() {
    if (low > allowance || high < -allowance) {
      return Verdict.FAIL;
    }
    return allowance + (high - low) < resolution ? Verdict.PASS : Verdict.INCONCLUSIVE;
  }
}
