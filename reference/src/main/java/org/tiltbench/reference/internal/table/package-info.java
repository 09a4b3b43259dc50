/** Chains given as tables of transitions. */
@NullMarked
package org.tiltbench.reference.internal.table;

import org.jspecify.annotations.NullMarked;
