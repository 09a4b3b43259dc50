/** What a user implements to add a sampler or a system, and the tests that then come with it. */
@NullMarked
package org.tiltbench.validation;

import org.jspecify.annotations.NullMarked;
