/** Simulates models that are given as rules, and never lists their states. */
@NullMarked
package org.tiltbench.samplers.rules.internal;

import org.jspecify.annotations.NullMarked;
