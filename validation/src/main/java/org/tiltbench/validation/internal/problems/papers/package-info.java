/** The papers' problems. */
@NullMarked
package org.tiltbench.validation.internal.problems.papers;

import org.jspecify.annotations.NullMarked;
