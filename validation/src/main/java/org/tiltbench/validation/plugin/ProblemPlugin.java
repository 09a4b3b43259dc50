package org.tiltbench.validation.plugin;

/** A family of problems. Beside its own parameters it gets {@code time} and {@code bin}. */
public interface ProblemPlugin extends Plugin {
  /** Describes the problem at these values. It is called often, so it should be quick. */
  void define(Values values, Definition problem);
}
