/** Makes each sampler from its settings. Nothing here sees an exact answer. */
@NullMarked
package org.tiltbench.validation.internal.samplers;

import org.jspecify.annotations.NullMarked;
