package org.tiltbench.validation.internal.faults;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.tiltbench.samplers.markov.MarkovSystem;
import org.tiltbench.validation.internal.catalogue.Catalogue;
import org.tiltbench.validation.internal.choices.Choice;

class DamagedTest {
  @Test
  void aDamagedSystemKeepsTheHooksThatItDoesNotDamage() {
    MarkovSystem ring = (MarkovSystem) Catalogue.problem(Choice.parse("tasep-ring")).model();
    MarkovSystem damaged = Damaged.of(ring, NoEscapeRate.class);
    assertTrue(damaged.rivalStart(-3).isPresent());
    assertEquals(ring.caveat(-3), damaged.caveat(-3));
    assertEquals(ring.extremeCurrent(false, 1), damaged.extremeCurrent(false, 1));
  }
}
