/** The ladder of windows, MBAR and the statistics of correlated samples. Not public interface. */
@NullMarked
package org.tiltbench.samplers.windows.internal;

import org.jspecify.annotations.NullMarked;
