package org.tiltbench.validation.internal.run;

/**
 * What another process needs to make a trial's driver.
 *
 * @param problem a label, and so the sampler
 * @param fault the name of a planted fault, or empty
 */
public record Recipe(String problem, String sampler, String fault) {}
