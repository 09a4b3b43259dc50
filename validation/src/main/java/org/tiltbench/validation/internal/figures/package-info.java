/** The simulations behind our versions of the papers' figures. */
@NullMarked
package org.tiltbench.validation.internal.figures;

import org.jspecify.annotations.NullMarked;
