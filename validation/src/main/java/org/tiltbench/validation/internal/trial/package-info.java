/** Trials: the units of work that threads, and any other way of running, share out. */
@NullMarked
package org.tiltbench.validation.internal.trial;

import org.jspecify.annotations.NullMarked;
