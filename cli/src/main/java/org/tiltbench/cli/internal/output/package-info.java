/** The console, the result folder and the exit code. */
@NullMarked
package org.tiltbench.cli.internal.output;

import org.jspecify.annotations.NullMarked;
