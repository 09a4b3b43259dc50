/** Cloning's plans, populations and selection. Not part of the public interface. */
@NullMarked
package org.tiltbench.samplers.cloning.internal;

import org.jspecify.annotations.NullMarked;
