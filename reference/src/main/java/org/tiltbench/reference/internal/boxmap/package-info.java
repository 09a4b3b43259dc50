/** The box map's displacement, and what sampling it costs. */
@NullMarked
package org.tiltbench.reference.internal.boxmap;

import org.jspecify.annotations.NullMarked;
