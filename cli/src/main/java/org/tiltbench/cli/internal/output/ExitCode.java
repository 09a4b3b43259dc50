package org.tiltbench.cli.internal.output;

import org.tiltbench.results.internal.stored.Verdict;

/** What the program tells a script. */
public final class ExitCode {
  public static final int FINE = 0;
  static final int FAILED = 1;
  public static final int BAD_INPUT = 2;
  public static final int UNDECIDED = 3;

  private ExitCode() {}

  public static int of(Verdict verdict) {
    return switch (verdict) {
      case PASS -> FINE;
      case FAIL -> FAILED;
      case INCONCLUSIVE, ERROR -> UNDECIDED;
    };
  }
}
