/** Nagel–Schreckenberg traffic on a ring. */
@NullMarked
package org.tiltbench.reference.internal.traffic;

import org.jspecify.annotations.NullMarked;
