package org.tiltbench.results.internal.stored;

import java.util.List;

/**
 * The contents of {@code sweep.json}, which stands for {@code sample.json} when there are several
 * problems.
 */
public record SweepResult(int formatVersion, List<SampleResult> samples) {}
