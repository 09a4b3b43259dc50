/** Heat flow through a harmonic chain between two Langevin baths. */
@NullMarked
package org.tiltbench.reference.internal.heat;

import org.jspecify.annotations.NullMarked;
