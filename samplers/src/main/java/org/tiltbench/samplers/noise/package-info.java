/** Markov chains over the uniform numbers that drive a program, after Hartmann. */
@NullMarked
package org.tiltbench.samplers.noise;

import org.jspecify.annotations.NullMarked;
