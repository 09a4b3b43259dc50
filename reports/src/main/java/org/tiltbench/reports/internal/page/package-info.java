/** The parts of a report: its sections, tables and plots, as data. */
@NullMarked
package org.tiltbench.reports.internal.page;

import org.jspecify.annotations.NullMarked;
