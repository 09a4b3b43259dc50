/** One-way hops on a ring. */
@NullMarked
package org.tiltbench.reference.internal.ring;

import org.jspecify.annotations.NullMarked;
