package org.tiltbench.samplers.exclusion;

/** The rates at which a particle hops to an empty neighbour. */
public record Hopping(double right, double left) {}
