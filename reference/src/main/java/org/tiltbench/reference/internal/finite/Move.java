package org.tiltbench.reference.internal.finite;

/**
 * One transition of a Markov chain in discrete time.
 *
 * @param logProbability minus infinity for a move that never happens
 * @param q what it adds to Q
 */
public record Move(int from, int to, double logProbability, int q) {}
