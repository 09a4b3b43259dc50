/** Sums, vectors and matrices over a wider range than doubles have. */
@NullMarked
package org.tiltbench.reference.internal.numerics;

import org.jspecify.annotations.NullMarked;
