package org.tiltbench.language.internal.text;

import java.util.Optional;
import org.tiltbench.language.internal.model.Type;

/**
 * A name for an expression.
 *
 * @param type what the value must be, if the declaration says
 * @param value empty if the user must give it
 */
record Declared(Token name, Optional<Type> type, Optional<Syntax> value) {}
