package org.tiltbench.language.internal.text;

import org.tiltbench.language.internal.model.ModelException;
import org.tiltbench.language.internal.model.Position;

/** A word, a number, a quoted name or a symbol. */
record Token(Kind kind, String text, Position position) {
  enum Kind {
    NAME,
    NUMBER,
    QUOTED,
    SYMBOL,
    LINE_END,
    END
  }

  boolean is(String word) {
    return kind != Kind.QUOTED && text.equals(word);
  }

  /** As a message names it. */
  String shown() {
    return switch (kind) {
      case LINE_END -> "the end of the line";
      case END -> "the end of the text";
      default -> "'" + text + "'";
    };
  }

  ModelException fault(String cause) {
    return position.fault(cause);
  }
}
