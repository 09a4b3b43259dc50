/** Reads lattice files and PRISM files. */
@NullMarked
package org.tiltbench.language.internal.text;

import org.jspecify.annotations.NullMarked;
