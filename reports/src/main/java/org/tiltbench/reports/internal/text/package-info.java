/** Tables, and the text formats that they are written in. */
@NullMarked
package org.tiltbench.reports.internal.text;

import org.jspecify.annotations.NullMarked;
