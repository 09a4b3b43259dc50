/** Reads text and tables as people save them. */
@NullMarked
package org.tiltbench.results.internal.text;

import org.jspecify.annotations.NullMarked;
