/** The simple exclusion process on a chain between two reservoirs, in continuous time. */
@NullMarked
package org.tiltbench.samplers.exclusion;

import org.jspecify.annotations.NullMarked;
