/** Users' Markov chains, as tables of transitions. */
@NullMarked
package org.tiltbench.validation.internal.problems.tables;

import org.jspecify.annotations.NullMarked;
