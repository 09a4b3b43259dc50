package org.tiltbench.validation.internal.catalogue;

/** A named family of problems. */
public interface ProblemEntry extends Entry {
  /** The parameter that holds the observation time. */
  String timeParameter();

  Problem create(Choice choice);
}
