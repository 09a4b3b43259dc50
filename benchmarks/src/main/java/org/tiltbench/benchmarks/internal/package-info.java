/** What runs inside a fork. Results store these names, and other builds are run by them. */
@NullMarked
package org.tiltbench.benchmarks.internal;

import org.jspecify.annotations.NullMarked;
