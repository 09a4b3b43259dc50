/** Open exclusion processes. */
@NullMarked
package org.tiltbench.reference.internal.exclusion;

import org.jspecify.annotations.NullMarked;
