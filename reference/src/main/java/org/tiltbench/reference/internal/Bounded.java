package org.tiltbench.reference.internal;

/**
 * A computed number and how far the true one can be from it.
 *
 * @param value the number; minus infinity for the logarithm of an impossible event
 * @param error an absolute bound
 */
public record Bounded(double value, double error) {}
