/** Long runs: what has been done so far, and how long the rest will take. */
@NullMarked
package org.tiltbench.validation.internal.campaign;

import org.jspecify.annotations.NullMarked;
