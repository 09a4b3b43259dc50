/** Random models of many kinds, on which the flag {@code reliable} is measured. */
@NullMarked
package org.tiltbench.validation.internal.corpus;

import org.jspecify.annotations.NullMarked;
