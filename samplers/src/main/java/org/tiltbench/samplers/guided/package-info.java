/** Cloning under a learned approximation of the Doob transform. */
@NullMarked
package org.tiltbench.samplers.guided;

import org.jspecify.annotations.NullMarked;
