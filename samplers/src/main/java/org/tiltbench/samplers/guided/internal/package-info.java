/** What a system that knows its own rates can add to its guides. */
@NullMarked
package org.tiltbench.samplers.guided.internal;

import org.jspecify.annotations.NullMarked;
