/** Whether every state of a table leads to every other. */
@NullMarked
package org.tiltbench.samplers.table.internal;

import org.jspecify.annotations.NullMarked;
