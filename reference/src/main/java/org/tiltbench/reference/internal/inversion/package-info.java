/** The law of a real-valued Q from its moment generating function. */
@NullMarked
package org.tiltbench.reference.internal.inversion;

import org.jspecify.annotations.NullMarked;
