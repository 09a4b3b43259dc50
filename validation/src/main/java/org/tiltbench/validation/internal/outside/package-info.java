/** The results of somebody else's sampler, from a file or from its program. */
@NullMarked
package org.tiltbench.validation.internal.outside;

import org.jspecify.annotations.NullMarked;
