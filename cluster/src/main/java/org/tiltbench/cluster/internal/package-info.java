/** Trials as Apache Spark tasks. */
@NullMarked
package org.tiltbench.cluster.internal;

import org.jspecify.annotations.NullMarked;
