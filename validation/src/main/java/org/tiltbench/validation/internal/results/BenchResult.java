package org.tiltbench.validation.internal.results;

/** The contents of {@code bench.json}: what JMH's own file beside it does not say. */
public record BenchResult(int formatVersion, Provenance provenance) {}
