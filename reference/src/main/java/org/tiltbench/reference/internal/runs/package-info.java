/** Runs of heads in a long sequence of tosses. */
@NullMarked
package org.tiltbench.reference.internal.runs;

import org.jspecify.annotations.NullMarked;
