/** Runs forks, and keeps what they measured. */
@NullMarked
package org.tiltbench.benchmarks.internal.harness;

import org.jspecify.annotations.NullMarked;
