/** The leading eigenvalue of a generator, with a certificate. */
@NullMarked
package org.tiltbench.reference.internal.eigenvalues;

import org.jspecify.annotations.NullMarked;
