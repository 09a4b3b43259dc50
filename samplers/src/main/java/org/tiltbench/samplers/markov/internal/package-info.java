/** What Markov systems and their algorithms share. */
@NullMarked
package org.tiltbench.samplers.markov.internal;

import org.jspecify.annotations.NullMarked;
