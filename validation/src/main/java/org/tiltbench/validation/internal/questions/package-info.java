/** One home for each kind of question. */
@NullMarked
package org.tiltbench.validation.internal.questions;

import org.jspecify.annotations.NullMarked;
