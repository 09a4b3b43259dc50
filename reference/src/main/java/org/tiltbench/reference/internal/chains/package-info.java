/** Moments and laws of Q for any chain whose states can be listed. */
@NullMarked
package org.tiltbench.reference.internal.chains;

import org.jspecify.annotations.NullMarked;
