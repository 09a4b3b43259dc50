/** The chain over paths, its moves and its noise. Not part of the public interface. */
@NullMarked
package org.tiltbench.samplers.paths.internal;

import org.jspecify.annotations.NullMarked;
