package org.tiltbench.validation.internal.plugins;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tiltbench.reference.internal.core.ExactSolution;

/** The exact answers that a plug-in states, over those that follow from its transitions. */
record StatedSolution(
    Map<Class<?>, ExactSolution> parts, OptionalDouble statedAffinity, ExactSolution rest)
    implements ExactSolution {
  @Override
  public <T extends ExactSolution> Optional<T> offer(Class<T> part) {
    return Optional.ofNullable(parts.get(part)).map(part::cast).or(() -> rest.offer(part));
  }

  @Override
  public String lack(Class<? extends ExactSolution> part) {
    return rest.lack(part);
  }

  @Override
  public boolean certified() {
    return parts.isEmpty();
  }

  @Override
  public OptionalDouble affinity() {
    return statedAffinity.isPresent() ? statedAffinity : rest.affinity();
  }
}
