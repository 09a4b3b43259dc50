/** The one description of a model that both kinds of file become. */
@NullMarked
package org.tiltbench.language.internal.model;

import org.jspecify.annotations.NullMarked;
