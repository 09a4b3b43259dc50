/** Work done on an Ising chain by a rising field. */
@NullMarked
package org.tiltbench.reference.internal.ising;

import org.jspecify.annotations.NullMarked;
