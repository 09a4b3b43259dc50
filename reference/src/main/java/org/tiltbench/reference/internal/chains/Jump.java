package org.tiltbench.reference.internal.chains;

/**
 * One transition of a jump process.
 *
 * @param to the state that it leads to
 * @param rate positive
 * @param q what it adds to Q
 */
public record Jump(int to, double rate, int q) {}
