/** Population dynamics: walkers are copied and pruned so that they follow the tilted ensemble. */
@NullMarked
package org.tiltbench.samplers.cloning;

import org.jspecify.annotations.NullMarked;
