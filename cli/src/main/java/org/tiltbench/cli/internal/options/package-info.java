/** The options that commands share. */
@NullMarked
package org.tiltbench.cli.internal.options;

import org.jspecify.annotations.NullMarked;
