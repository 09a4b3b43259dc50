/** Hartmann's applications. */
@NullMarked
package org.tiltbench.reference.internal.programs;

import org.jspecify.annotations.NullMarked;
