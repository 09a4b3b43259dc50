/** The regression gate: two results in, a verdict for each measurement out. */
@NullMarked
package org.tiltbench.reports.internal.gate;

import org.jspecify.annotations.NullMarked;
