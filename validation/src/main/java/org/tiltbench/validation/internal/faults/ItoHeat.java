package org.tiltbench.validation.internal.faults;

import org.tiltbench.samplers.heat.Bath;
import org.tiltbench.samplers.heat.HeatConduction;
import org.tiltbench.samplers.markov.Dynamics;

/**
 * Takes the heat as the Itô integral of v·dv, which lacks the ½(dv)² of the Stratonovich one: γ
 * times the temperature of the left bath, in each unit of time.
 */
interface ItoHeat extends DamagedSystem {

  @Override
  default Dynamics biased(double lambda) {
    Bath left = ((HeatConduction) sound()).chain().left();
    double missing = left.friction() * left.temperature();
    return DamagedSystem.amend(
        sound().biased(lambda),
        (increments, i, interval) -> increments.current()[i] -= missing * interval);
  }
}
