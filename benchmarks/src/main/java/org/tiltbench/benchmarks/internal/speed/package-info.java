/** Plans the benchmarks of time alone. */
@NullMarked
package org.tiltbench.benchmarks.internal.speed;

import org.jspecify.annotations.NullMarked;
