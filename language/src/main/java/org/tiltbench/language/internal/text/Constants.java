package org.tiltbench.language.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tiltbench.language.internal.model.Type;

/** Reads the declarations of constants, and remembers their values as they were written. */
final class Constants {
  private static final int MOST = 10_000;

  final List<Declared> declared = new ArrayList<>();
  final List<ModelFile.Setting> settings = new ArrayList<>();

  /** From the name on. */
  void read(Tokens tokens, Optional<Type> type) {
    Token name = tokens.expect(Token.Kind.NAME, "a name");
    if (declared.size() == MOST) {
      throw name.fault("more than the limit of " + MOST + " constants");
    }
    Optional<Syntax> value = Optional.empty();
    Optional<String> written = Optional.empty();
    if (tokens.take("=")) {
      int from = tokens.place();
      value = Optional.of(new ExpressionParser(tokens).expression());
      written = Optional.of(tokens.textSince(from));
    }
    declared.add(new Declared(name, type, value));
    settings.add(new ModelFile.Setting(name.text(), written, name.position().line()));
  }
}
