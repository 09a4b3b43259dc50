package org.tiltbench.samplers.reaching.internal;

import java.util.OptionalLong;
import org.tiltbench.samplers.Diagnostics;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.internal.Finding;

/** Natural paths, each up to the state that decides the event. */
public final class DirectPassage extends PassageSampler {
  private final OptionalLong runs;

  public DirectPassage(OptionalLong runs) {
    this.runs = requireRuns(runs);
  }

  @Override
  Finding chance(Passage passage, Run run) {
    Tally tally = Tally.direct(passage, runs, run.work(), run);
    Diagnostics.Builder diagnostics = Diagnostics.builder().setting("runs", tally.runs());
    return tally.finding(
        tally.seen() ? tally.weights.describe(diagnostics) : diagnostics, 0, () -> tally);
  }
}
