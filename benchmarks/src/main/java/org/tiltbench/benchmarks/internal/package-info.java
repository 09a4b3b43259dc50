/** The JMH benchmarks, and what runs them. */
@NullMarked
package org.tiltbench.benchmarks.internal;

import org.jspecify.annotations.NullMarked;
