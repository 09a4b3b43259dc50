/** Heads, and runs of heads. */
@NullMarked
package org.tiltbench.reference.internal.coin;

import org.jspecify.annotations.NullMarked;
