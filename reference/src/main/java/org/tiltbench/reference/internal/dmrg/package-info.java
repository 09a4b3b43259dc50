/** ψ of open chains that are too long to list, by the density matrix renormalisation group. */
@NullMarked
package org.tiltbench.reference.internal.dmrg;

import org.jspecify.annotations.NullMarked;
