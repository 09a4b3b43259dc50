package org.tiltbench.samplers.chaos;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.tiltbench.samplers.Estimate;
import org.tiltbench.samplers.Question;
import org.tiltbench.samplers.Run;
import org.tiltbench.samplers.Sampler;
import org.tiltbench.samplers.chaos.internal.ChaosRun;

/** The law of a displacement, from chains over initial conditions in windows joined by MBAR. */
public record ChaosSampling(ChaosSettings settings) implements Sampler<ChaoticSystem> {
  @Override
  public List<Estimate> estimate(ChaoticSystem system, Question question, Run run) {
    return new ChaosRun(system, settings, DoubleUnaryOperator.identity()).estimate(question, run);
  }
}
