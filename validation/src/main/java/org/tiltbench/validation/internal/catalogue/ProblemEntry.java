package org.tiltbench.validation.internal.catalogue;

import java.util.List;

/** A named family of problems. */
public interface ProblemEntry extends Entry {
  /** The parameter that holds the observation time. */
  String timeParameter();

  Problem create(Choice choice);

  /**
   * What is validated for a choice: smaller stand-ins if the default size is beyond the reference.
   */
  default List<Choice> validated(Choice choice, Profile profile) {
    return List.of(choice);
  }
}
