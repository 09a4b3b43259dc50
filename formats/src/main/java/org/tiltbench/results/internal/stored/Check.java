package org.tiltbench.results.internal.stored;

import java.util.List;

/**
 * One verdict on an experiment.
 *
 * @param kind {@code exact}, {@code symmetry} or {@code error-bars}
 * @param detail the decisive comparison in words, or what crashed
 */
public record Check(String kind, Verdict verdict, String detail, List<Comparison> comparisons) {}
