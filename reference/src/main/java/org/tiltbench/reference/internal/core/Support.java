package org.tiltbench.reference.internal.core;

/**
 * The whole values of Q, or the indices of its bins, from {@code from} to {@code to}, both
 * included.
 */
public record Support(long from, long to) {}
