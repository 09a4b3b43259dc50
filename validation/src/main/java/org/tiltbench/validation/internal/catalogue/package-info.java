/** The one list of problems and samplers. */
@NullMarked
package org.tiltbench.validation.internal.catalogue;

import org.jspecify.annotations.NullMarked;
