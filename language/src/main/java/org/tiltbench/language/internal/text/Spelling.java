package org.tiltbench.language.internal.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.tiltbench.language.internal.model.ModelException;

/** Finds what a mistyped name may have meant. */
final class Spelling {
  private Spelling() {}

  static ModelException unknown(String what, Token name, Collection<String> known) {
    String typed = name.text().toLowerCase(Locale.ROOT);
    return name.fault(
        "unknown "
            + what
            + " "
            + name.shown()
            + known.stream()
                .min(
                    Comparator.<String>comparingInt(
                            other ->
                                LevenshteinDistance.getDefaultInstance()
                                    .apply(typed, other.toLowerCase(Locale.ROOT)))
                        .thenComparing(Comparator.naturalOrder()))
                .map(nearest -> "; did you mean '" + nearest + "'?")
                .orElse(""));
  }
}
