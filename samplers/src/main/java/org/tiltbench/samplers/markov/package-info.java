/** What a Markov system tells the algorithms that drive it. */
@NullMarked
package org.tiltbench.samplers.markov;

import org.jspecify.annotations.NullMarked;
