/** The formats in which results are stored. */
@NullMarked
package org.tiltbench.results.internal.stored;

import org.jspecify.annotations.NullMarked;
