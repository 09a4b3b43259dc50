/**
 * The population and its selection, open to the kernel benchmarks. Not part of the public
 * interface.
 */
@NullMarked
package org.tiltbench.samplers.cloning.internal;

import org.jspecify.annotations.NullMarked;
