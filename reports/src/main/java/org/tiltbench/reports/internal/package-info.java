/** Reports, rebuilt from stored results alone. */
@NullMarked
package org.tiltbench.reports.internal;

import org.jspecify.annotations.NullMarked;
