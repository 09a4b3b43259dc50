package org.tiltbench.benchmarks.internal;

import org.openjdk.jmh.runner.options.Options;

/** One call of JMH. */
public record Job(String title, Options options) {}
