/** The two Lorentz gases. */
@NullMarked
package org.tiltbench.reference.internal.lorentz;

import org.jspecify.annotations.NullMarked;
