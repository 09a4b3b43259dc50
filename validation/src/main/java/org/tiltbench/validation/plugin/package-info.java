/** Plug-ins that have parameters, answer any question or bring their own exact answers. */
@NullMarked
package org.tiltbench.validation.plugin;

import org.jspecify.annotations.NullMarked;
