/** The ground-state energy of free fermions on random levels. */
@NullMarked
package org.tiltbench.reference.internal.fermions;

import org.jspecify.annotations.NullMarked;
