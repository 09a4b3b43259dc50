/** Mistakes planted on purpose, to show that the judge notices them. No real sampler uses this. */
@NullMarked
package org.tiltbench.validation.internal.faults;

import org.jspecify.annotations.NullMarked;
