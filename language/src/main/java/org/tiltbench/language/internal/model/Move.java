package org.tiltbench.language.internal.model;

import java.util.List;

/**
 * One way to leave a state.
 *
 * @param rate on the discrete clock, its probability once its choice is made
 * @param updates all are worked out from the state before the move, as q is
 * @param choice on the discrete clock, one of the enabled choices is taken with equal chance; the
 *     moves of one are neighbours in the list
 */
public record Move(
    Expression guard,
    Expression rate,
    List<Update> updates,
    Expression q,
    int choice,
    Position position) {
  /** A variable's new value. */
  public record Update(int variable, Expression value) {}
}
