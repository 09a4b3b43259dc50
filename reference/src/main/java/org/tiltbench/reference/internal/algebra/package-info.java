/** Small dense complex matrices. */
@NullMarked
package org.tiltbench.reference.internal.algebra;

import org.jspecify.annotations.NullMarked;
