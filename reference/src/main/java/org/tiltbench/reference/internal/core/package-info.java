/** What an exact solution may offer, and the numbers that it gives. */
@NullMarked
package org.tiltbench.reference.internal.core;

import org.jspecify.annotations.NullMarked;
