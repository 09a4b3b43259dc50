/** A driven Brownian particle on a ring, in Fourier modes. */
@NullMarked
package org.tiltbench.reference.internal.brownian;

import org.jspecify.annotations.NullMarked;
