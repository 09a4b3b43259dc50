package org.tiltbench.results.internal.stored;

import java.util.List;

/** The contents of {@code validation.json}. */
public record ValidationResult(
    int formatVersion, Provenance provenance, List<Outcome> outcomes, List<ExactCurve> curves) {

  public Verdict standing() {
    return Verdict.worst(outcomes.stream().map(Outcome::standing));
  }
}
