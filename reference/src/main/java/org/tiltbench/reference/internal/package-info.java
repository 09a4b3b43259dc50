/** Exact answers, each with an error bound. Shares no code with the samplers that it judges. */
@NullMarked
package org.tiltbench.reference.internal;

import org.jspecify.annotations.NullMarked;
