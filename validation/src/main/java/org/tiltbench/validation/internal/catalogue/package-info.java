/** Every problem and sampler by name, and what validation and the benchmarks ask of each pair. */
@NullMarked
package org.tiltbench.validation.internal.catalogue;

import org.jspecify.annotations.NullMarked;
