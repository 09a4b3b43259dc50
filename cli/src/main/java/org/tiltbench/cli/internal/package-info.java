/** The command line: options in, exit code out. */
@NullMarked
package org.tiltbench.cli.internal;

import org.jspecify.annotations.NullMarked;
