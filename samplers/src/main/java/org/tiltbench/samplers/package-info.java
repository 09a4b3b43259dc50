/**
 * What every sampler shares: the question asked, the resources given and the estimates returned.
 */
@NullMarked
package org.tiltbench.samplers;

import org.jspecify.annotations.NullMarked;
