package org.tiltbench.validation.internal.outside;

/**
 * One independent estimate.
 *
 * @param lastDigit the unit of the last digit to which the value was printed
 * @param stderr NaN if it is not given, and so the seconds
 */
public record Replica(double at, double value, double lastDigit, double stderr, double seconds) {}
