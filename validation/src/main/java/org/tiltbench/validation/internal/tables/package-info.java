/** Users' own Markov chains, and the files that hold them. */
@NullMarked
package org.tiltbench.validation.internal.tables;

import org.jspecify.annotations.NullMarked;
