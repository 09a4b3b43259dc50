/** The chain over initial conditions and its proposals. Not part of the public interface. */
@NullMarked
package org.tiltbench.samplers.chaos.internal;

import org.jspecify.annotations.NullMarked;
