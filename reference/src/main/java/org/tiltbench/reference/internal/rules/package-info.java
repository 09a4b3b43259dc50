/** Models given as rules, solved on the states that their start leads to. */
@NullMarked
package org.tiltbench.reference.internal.rules;

import org.jspecify.annotations.NullMarked;
