/** One class for each command. */
@NullMarked
package org.tiltbench.cli.internal.commands;

import org.jspecify.annotations.NullMarked;
