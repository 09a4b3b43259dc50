/** Makes entries and plans of the plug-ins. */
@NullMarked
package org.tiltbench.validation.internal.plugins;

import org.jspecify.annotations.NullMarked;
