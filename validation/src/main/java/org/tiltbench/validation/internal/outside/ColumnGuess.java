package org.tiltbench.validation.internal.outside;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The {@code --columns} that a refusal suggests. It is never applied unasked, since the sign of a
 * tilt is a convention.
 */
final class ColumnGuess {
  private static final String TILT = "lambda|λ|lam|s|k|tilt|bias|field";
  private static final String PSI = "psi|ψ|theta|θ|scgf|cgf|mu|μ|phi|φ|value|estimate|mean";
  private static final String ERROR = ".*err.*|se|sem|sigma|σ|unc.*";

  private ColumnGuess() {}

  /** For two titles or more, in lower case. */
  static String of(List<String> titles) {
    String[] ours =
        find(titles, "(log|ln)_? ?\\(?p.*") >= 0
            ? new String[] {"q", "log_p"}
            : find(titles, ".*tail.*") >= 0
                ? new String[] {"r", "log_tail"}
                : new String[] {"lambda", "psi"};
    boolean psi = ours[0].equals("lambda");
    int at = Math.max(0, find(titles, psi ? TILT : ours[0]));
    int value = find(titles, psi ? "(" + PSI + ")(\\(.*)?" : "(log|ln).*|.*tail.*");
    if (value < 0 || value == at) {
      value = (at + 1) % titles.size();
    }
    int error = find(titles, ERROR);
    // The s-ensemble weighs paths by exp(−sQ).
    String sign = psi && titles.get(at).equals("s") ? "-" : "";
    return "; try --columns "
        + ours[0]
        + "="
        + sign
        + source(titles, at)
        + ","
        + ours[1]
        + "="
        + source(titles, value)
        + (error < 0 || error == at || error == value ? "" : ",stderr=" + source(titles, error))
        + (psi ? " (a minus sign is for paths weighed by exp(-sQ))" : "");
  }

  private static int find(List<String> titles, String pattern) {
    return IntStream.range(0, titles.size())
        .filter(i -> titles.get(i).matches(pattern))
        .findFirst()
        .orElse(-1);
  }

  /** By its place, if a shell would need the title quoted. */
  private static String source(List<String> titles, int column) {
    return titles.get(column).matches("\\p{L}[\\p{L}\\w]{0,40}")
        ? titles.get(column)
        : String.valueOf(column + 1);
  }
}
