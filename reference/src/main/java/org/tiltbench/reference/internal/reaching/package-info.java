/** The chance of reaching some states before others, by methods that subtract nothing. */
@NullMarked
package org.tiltbench.reference.internal.reaching;

import org.jspecify.annotations.NullMarked;
