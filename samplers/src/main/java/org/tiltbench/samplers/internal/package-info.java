/** Guards and statistics that the algorithms share. Not part of the public interface. */
@NullMarked
package org.tiltbench.samplers.internal;

import org.jspecify.annotations.NullMarked;
