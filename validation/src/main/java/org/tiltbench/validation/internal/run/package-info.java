/** Trials, and the ways to run, pool and remember them. */
@NullMarked
package org.tiltbench.validation.internal.run;

import org.jspecify.annotations.NullMarked;
