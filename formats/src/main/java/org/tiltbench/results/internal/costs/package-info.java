/** What accuracy costs, and who is cheapest. A race and its report judge by the same rules. */
@NullMarked
package org.tiltbench.results.internal.costs;

import org.jspecify.annotations.NullMarked;
