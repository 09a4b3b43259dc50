package org.tiltbench.reports.internal.jmh;

import java.util.List;

/**
 * How a benchmark was run, as far as its file tells.
 *
 * @param forks as many as were asked for; zero if it ran in the harness's own JVM
 * @param batch the calls that count as one operation; zero if the file does not say
 * @param vm its name and version, or empty if the file does not say
 */
public record Setup(Form form, int forks, int batch, String vm, List<String> jvmArgs) {
  /** JMH's formats, from the one that tells most. */
  public enum Form {
    JSON,
    /** It has no forks, no iterations and no JVM. */
    CSV,
    /** It also lacks the threads, and cuts the packages short. */
    TEXT
  }

  public static Setup ofForks(int forks) {
    return new Setup(Form.JSON, forks, 0, "", List.of());
  }

  static Setup ofSummary(Form form) {
    return new Setup(form, 1, 0, "", List.of());
  }

  Setup withForks(int count) {
    return new Setup(form, count, batch, vm, jvmArgs);
  }

  /** The JVM with its options, or empty if the file does not say. */
  public String jvm() {
    return (vm + " " + String.join(" ", jvmArgs)).strip();
  }
}
