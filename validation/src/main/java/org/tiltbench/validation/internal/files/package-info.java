/** Reads text and tables as people and their programs save them. */
@NullMarked
package org.tiltbench.validation.internal.files;

import org.jspecify.annotations.NullMarked;
