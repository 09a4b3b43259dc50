package org.tiltbench.reference.internal.exclusion;

/**
 * A simple exclusion process on a row of sites between two reservoirs.
 *
 * @param leftIn the rate at which the left reservoir fills the first site, if that is empty
 * @param leftOut the rate at which a particle on the first site leaves to the left
 * @param rightIn the rate at which the right reservoir fills the last site, if that is empty
 * @param rightOut the rate at which a particle on the last site leaves to the right
 * @param totalCurrent whether Q counts net rightward hops over all sites + 1 bonds, or only net
 *     entries from the left reservoir
 */
public record OpenLattice(
    int sites,
    double leftIn,
    double leftOut,
    double rightIn,
    double rightOut,
    double hopRight,
    double hopLeft,
    boolean totalCurrent) {}
