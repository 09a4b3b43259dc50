/** JMH's result files, read without JMH. */
@NullMarked
package org.tiltbench.reports.internal.jmh;

import org.jspecify.annotations.NullMarked;
