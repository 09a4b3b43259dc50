package org.tiltbench.results.internal.stored;

import java.util.List;

/** An exact answer on a fine grid, stored so that a report need compute nothing. */
public record ExactCurve(String problem, Quantity quantity, List<Double> at, List<Double> values) {}
