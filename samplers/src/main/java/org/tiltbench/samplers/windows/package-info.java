/** Umbrella sampling of paths: windows of biased Q, joined by MBAR. */
@NullMarked
package org.tiltbench.samplers.windows;

import org.jspecify.annotations.NullMarked;
