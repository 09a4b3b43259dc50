package org.tiltbench.validation.internal.faults;

import org.tiltbench.samplers.heat.Bath;
import org.tiltbench.samplers.heat.HeatConduction;
import org.tiltbench.samplers.markov.Dynamics;
import org.tiltbench.samplers.markov.MarkovSystem;

/**
 * Takes the heat as the Itô integral of v·dv, which lacks the ½(dv)² of the Stratonovich one: γ
 * times the temperature of the left bath, in each unit of time.
 */
final class ItoHeat extends DamagedSystem {
  private final double missing;

  ItoHeat(MarkovSystem sound) {
    super(sound);
    Bath left = ((HeatConduction) sound).chain().left();
    missing = left.friction() * left.temperature();
  }

  @Override
  public Dynamics biased(double lambda) {
    return amend(
        sound.biased(lambda),
        (increments, i, interval) -> increments.current()[i] -= missing * interval);
  }
}
