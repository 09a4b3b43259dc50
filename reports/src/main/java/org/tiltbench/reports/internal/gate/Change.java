package org.tiltbench.reports.internal.gate;

import java.util.Locale;

/** The gate's verdict on one measurement, from worst to best. */
public enum Change {
  REGRESSION,
  MISSING,
  INCONCLUSIVE,
  IMPROVEMENT,
  NEW,
  UNCHANGED;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
