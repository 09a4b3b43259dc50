package org.tiltbench.validation.internal.catalogue;

import java.util.List;
import java.util.Optional;

/** A named family of problems. */
public interface ProblemEntry extends Entry {
  /** The parameter that holds the observation time. */
  String timeParameter();

  Problem create(Choice choice);

  /**
   * What is validated for a choice: smaller stand-ins if the default size is beyond the reference,
   * or the profile's time.
   */
  default List<Choice> validated(Choice choice, Profile profile) {
    return List.of(choice);
  }

  /** The choice at its paper's size, if {@link #validated} shrinks it only to save time. */
  default Optional<Choice> fullSize(Choice choice) {
    return Optional.empty();
  }

  /** What is benchmarked for a choice: a stand-in if it has no exact answer at its default size. */
  default Choice benchmarked(Choice choice) {
    return choice;
  }

  /** Whether it has exact answers at any size. One that has none is only sampled. */
  default boolean solvable() {
    return true;
  }
}
