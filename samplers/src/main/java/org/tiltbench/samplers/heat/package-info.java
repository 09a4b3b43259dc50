/** Heat conduction through a harmonic chain between two Langevin baths. */
@NullMarked
package org.tiltbench.samplers.heat;

import org.jspecify.annotations.NullMarked;
