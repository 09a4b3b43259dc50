/** The papers' figures, simulated afresh. */
@NullMarked
package org.tiltbench.figures.internal;

import org.jspecify.annotations.NullMarked;
