/** The result files. Gates and reports read these, and nothing else. */
@NullMarked
package org.tiltbench.validation.internal.results;

import org.jspecify.annotations.NullMarked;
