/** Metropolis–Hastings over the initial conditions of a chaotic system, after Tapias et al. */
@NullMarked
package org.tiltbench.samplers.chaos;

import org.jspecify.annotations.NullMarked;
