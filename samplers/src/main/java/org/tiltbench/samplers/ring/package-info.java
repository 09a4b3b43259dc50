/** The totally asymmetric exclusion process on a ring. */
@NullMarked
package org.tiltbench.samplers.ring;

import org.jspecify.annotations.NullMarked;
