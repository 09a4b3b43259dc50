/** Laws of the displacement r in deterministic diffusion. */
@NullMarked
package org.tiltbench.reference.internal.displacement;

import org.jspecify.annotations.NullMarked;
