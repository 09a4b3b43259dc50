package org.tiltbench.validation.internal.outside;

/**
 * One independent estimate.
 *
 * @param stderr NaN if it is not given, and so the seconds
 */
public record Replica(double at, double value, double stderr, double seconds) {}
