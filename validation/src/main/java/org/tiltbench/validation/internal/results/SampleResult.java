package org.tiltbench.validation.internal.results;

import java.util.List;
import org.tiltbench.samplers.Estimate;

/**
 * The contents of {@code sample.json}.
 *
 * @param time infinite for the long-time limit
 */
public record SampleResult(
    int formatVersion,
    Provenance provenance,
    String problem,
    String sampler,
    Quantity quantity,
    double time,
    List<Estimate> estimates) {}
