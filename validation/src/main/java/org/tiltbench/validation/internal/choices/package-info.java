/** Names, parameters and profiles: where text becomes typed values. */
@NullMarked
package org.tiltbench.validation.internal.choices;

import org.jspecify.annotations.NullMarked;
