/** What a problem is, and the traits from which its checks follow. */
@NullMarked
package org.tiltbench.validation.internal.problems;

import org.jspecify.annotations.NullMarked;
