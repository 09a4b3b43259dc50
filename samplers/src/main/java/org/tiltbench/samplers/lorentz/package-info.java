/** A particle among fixed discs: free on a triangular lattice, and driven on a square one. */
@NullMarked
package org.tiltbench.samplers.lorentz;

import org.jspecify.annotations.NullMarked;
