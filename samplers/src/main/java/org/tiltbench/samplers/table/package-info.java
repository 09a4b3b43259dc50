/** Markov chains that are given as a table of transitions. */
@NullMarked
package org.tiltbench.samplers.table;

import org.jspecify.annotations.NullMarked;
