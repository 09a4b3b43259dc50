/** Laws of Q at one finite time, and the master equation that yields most of them. */
@NullMarked
package org.tiltbench.reference.internal.finite;

import org.jspecify.annotations.NullMarked;
