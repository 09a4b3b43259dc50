/** Tosses of a coin: the smallest system on which rare-event sampling can go wrong. */
@NullMarked
package org.tiltbench.samplers.coin;

import org.jspecify.annotations.NullMarked;
