/**
 * Exact answers for the problems of the catalogue and for model files, for use in your own tests.
 */
@NullMarked
package org.tiltbench.validation.exact;

import org.jspecify.annotations.NullMarked;
