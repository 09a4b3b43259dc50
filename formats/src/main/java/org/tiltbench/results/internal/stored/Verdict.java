package org.tiltbench.results.internal.stored;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Stream;

/** What a check found, from best to worst. */
public enum Verdict {
  /** Not failed, and precise enough to have noticed an error of the declared resolution. */
  PASS,
  /** Not failed, but too noisy to promise anything. */
  INCONCLUSIVE,
  /** Something crashed. */
  ERROR,
  /** The error significantly exceeds the allowance. */
  FAIL;

  public static Verdict worst(Stream<Verdict> verdicts) {
    return verdicts.max(Comparator.naturalOrder()).orElse(INCONCLUSIVE);
  }

  @JsonValue
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
