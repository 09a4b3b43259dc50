/** Magnetic restricted solid-on-solid growth, by enumeration. */
@NullMarked
package org.tiltbench.reference.internal.mrsos;

import org.jspecify.annotations.NullMarked;
