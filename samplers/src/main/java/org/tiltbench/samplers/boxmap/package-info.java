/** The box map: the simplest deterministic diffusion. */
@NullMarked
package org.tiltbench.samplers.boxmap;

import org.jspecify.annotations.NullMarked;
