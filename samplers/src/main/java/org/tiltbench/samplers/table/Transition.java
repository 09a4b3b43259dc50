package org.tiltbench.samplers.table;

/**
 * A jump between two states, which are numbered from zero.
 *
 * @param rate on a discrete clock, its probability in one step
 * @param q what it adds to Q
 */
public record Transition(int from, int to, double rate, double q) {}
