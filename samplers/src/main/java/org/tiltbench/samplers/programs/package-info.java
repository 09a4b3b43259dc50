/** Small programs of uniform numbers, from Hartmann's list of applications. */
@NullMarked
package org.tiltbench.samplers.programs;

import org.jspecify.annotations.NullMarked;
