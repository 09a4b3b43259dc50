package org.tiltbench.language.internal.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tiltbench.language.internal.model.ModelException;
import org.tiltbench.language.internal.model.Operator;

/**
 * An expression as it is written: a name, a literal or a lattice's count or site with its argument,
 * or else an operator with its operands.
 */
record Syntax(Token token, Optional<Operator> operator, List<Syntax> operands, int depth) {
  /** A sum of n terms is n deep. */
  static final int DEEPEST = 500;

  static Syntax of(Token leaf) {
    return new Syntax(leaf, Optional.empty(), List.of(), 1);
  }

  static Syntax of(Token token, Operator operator, Syntax... operands) {
    int depth = 1 + Stream.of(operands).mapToInt(Syntax::depth).max().orElse(0);
    if (depth > DEEPEST) {
      throw tooDeep(token, DEEPEST);
    }
    return new Syntax(token, Optional.of(operator), List.of(operands), depth);
  }

  static ModelException tooDeep(Token token, int limit) {
    return token.fault("this expression is nested past the limit of " + limit + " levels");
  }

  /** Its first token that is no bracket. */
  Token first() {
    return operands.size() > 1 && token.kind() == Token.Kind.SYMBOL
        ? operands.get(0).first()
        : token;
  }
}
