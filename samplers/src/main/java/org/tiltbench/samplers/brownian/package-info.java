/** A Brownian particle driven round a ring, over a periodic potential. */
@NullMarked
package org.tiltbench.samplers.brownian;

import org.jspecify.annotations.NullMarked;
