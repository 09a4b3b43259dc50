/** Experiments, and the verdicts on them. */
@NullMarked
package org.tiltbench.validation.internal.judge;

import org.jspecify.annotations.NullMarked;
