/** Plans the benchmarks of cost per accuracy. */
@NullMarked
package org.tiltbench.benchmarks.internal.accuracy;

import org.jspecify.annotations.NullMarked;
