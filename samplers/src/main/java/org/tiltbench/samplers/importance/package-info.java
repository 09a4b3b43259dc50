/**
 * Independent runs, of the natural dynamics or of biased ones reweighted by their likelihood ratio.
 */
@NullMarked
package org.tiltbench.samplers.importance;

import org.jspecify.annotations.NullMarked;
