package org.tiltbench.samplers.paths.internal;

import java.util.function.UnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.tiltbench.samplers.windows.internal.Window;

/** One step of the chain over paths, in its two halves. */
public final class Metropolis {
  private final Trajectory path;
  private final Window window;
  private final Moves moves;
  private final UnaryOperator<Move> rule;
  private final UniformRandomProvider random;

  /** A move that has been tried on the path, and the chance with which it is to be accepted. */
  public record Proposal(Move move, double acceptance) {}

  /** {@code rule} may replace each move that is drawn; the sound chain's is the identity. */
  public Metropolis(
      Trajectory path,
      Window window,
      boolean nudges,
      UnaryOperator<Move> rule,
      UniformRandomProvider random) {
    this(path, window, new Moves(path.segments(), nudges), rule, random);
  }

  private Metropolis(
      Trajectory path,
      Window window,
      Moves moves,
      UnaryOperator<Move> rule,
      UniformRandomProvider random) {
    this.path = path;
    this.window = window;
    this.moves = moves;
    this.rule = rule;
    this.random = random;
  }

  /** A chain in another window, that starts from this one's path and sizes of moves. */
  Metropolis in(Window other, UniformRandomProvider stream) {
    return new Metropolis(path.copy(stream), other, moves.copy(), rule, stream);
  }

  Trajectory path() {
    return path;
  }

  Window window() {
    return window;
  }

  public Proposal propose() {
    Move move = rule.apply(moves.draw(random));
    double gain = window.logWeight(path.propose(move)) - window.logWeight(path.current());
    return new Proposal(move, gain >= 0 ? 1 : Math.exp(gain));
  }

  /** Takes the last proposal. */
  public void accept(Proposal proposal) {
    path.accept(proposal.move());
  }

  /** Takes the last proposal with its chance, and says whether it did. */
  boolean decide(Proposal proposal) {
    boolean accepted = random.nextDouble() < proposal.acceptance();
    if (accepted) {
      accept(proposal);
    }
    return accepted;
  }

  void learnFrom(Proposal proposal) {
    moves.learn(proposal.move().kind(), proposal.acceptance());
  }
}
