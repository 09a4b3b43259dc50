/** Transition path sampling: a Markov chain over whole paths. */
@NullMarked
package org.tiltbench.samplers.paths;

import org.jspecify.annotations.NullMarked;
