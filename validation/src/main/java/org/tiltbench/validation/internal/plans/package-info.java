/** How each sampler is checked and benchmarked. */
@NullMarked
package org.tiltbench.validation.internal.plans;

import org.jspecify.annotations.NullMarked;
