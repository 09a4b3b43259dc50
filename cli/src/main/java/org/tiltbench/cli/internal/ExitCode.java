package org.tiltbench.cli.internal;

import org.tiltbench.validation.internal.results.Verdict;

/** What the program tells a script. */
final class ExitCode {
  static final int FINE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int UNDECIDED = 3;

  private ExitCode() {}

  static int of(Verdict verdict) {
    return switch (verdict) {
      case PASS -> FINE;
      case FAIL -> FAILED;
      case INCONCLUSIVE, ERROR -> UNDECIDED;
    };
  }
}
