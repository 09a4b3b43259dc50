/** A lattice of two kinds of spin that grows from a flat floor. */
@NullMarked
package org.tiltbench.samplers.growth;

import org.jspecify.annotations.NullMarked;
