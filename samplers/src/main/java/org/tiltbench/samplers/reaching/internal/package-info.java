/**
 * The chance of reaching some states before others: directly, by splitting, and by learned rates.
 */
@NullMarked
package org.tiltbench.samplers.reaching.internal;

import org.jspecify.annotations.NullMarked;
