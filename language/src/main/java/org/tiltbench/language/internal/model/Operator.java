package org.tiltbench.language.internal.model;

import java.util.List;

/** PRISM's operators and functions, and a few more. Truth is 1 and falsehood 0. */
public enum Operator {
  NEGATE("-", 1),
  NOT("!", 1),
  FLOOR("floor", 1),
  CEIL("ceil", 1),
  ROUND("round", 1),
  ABS("abs", 1),
  EXP("exp", 1),
  SQRT("sqrt", 1),
  ADD("+", 2),
  SUBTRACT("-", 2),
  MULTIPLY("*", 2),
  DIVIDE("/", 2),
  POW("pow", 2),
  MOD("mod", 2),
  LOG("log", 2),
  MIN("min", 2),
  MAX("max", 2),
  LESS("<", 2),
  AT_MOST("<=", 2),
  GREATER(">", 2),
  AT_LEAST(">=", 2),
  EQUAL("=", 2),
  UNEQUAL("!=", 2),
  AND("&", 2),
  OR("|", 2),
  IMPLIES("=>", 2),
  IFF("<=>", 2),
  IF("?", 3);

  private final String symbol;
  private final int arity;

  Operator(String symbol, int arity) {
    this.symbol = symbol;
    this.arity = arity;
  }

  public String symbol() {
    return symbol;
  }

  public int arity() {
    return arity;
  }

  /** What its operand in this place must be, given the types of all. */
  public Type wants(int place, List<Type> given) {
    return switch (this) {
      case NOT, AND, OR, IMPLIES, IFF -> Type.BOOL;
      case MOD -> Type.INT;
      case EQUAL, UNEQUAL -> given.get(0) == Type.BOOL ? Type.BOOL : Type.DOUBLE;
      case IF -> place == 0 || given.get(1) == Type.BOOL ? Type.BOOL : Type.DOUBLE;
      default -> Type.DOUBLE;
    };
  }

  public Type gives(List<Type> given) {
    return switch (this) {
      case NOT, AND, OR, IMPLIES, IFF, LESS, AT_MOST, GREATER, AT_LEAST, EQUAL, UNEQUAL ->
          Type.BOOL;
      case FLOOR, CEIL, ROUND, MOD -> Type.INT;
      case DIVIDE, LOG, EXP, SQRT -> Type.DOUBLE;
      default -> given.contains(Type.DOUBLE) ? Type.DOUBLE : given.get(given.size() - 1);
    };
  }

  /** Operands that it does not have are ignored. */
  public double apply(double a, double b, double c) {
    return switch (this) {
      case NEGATE -> 0 - a;
      case NOT -> 1 - a;
      case FLOOR -> Math.floor(a);
      case CEIL -> Math.ceil(a) + 0.0;
      case ROUND -> Math.floor(a + 0.5);
      case ABS -> Math.abs(a);
      case EXP -> StrictMath.exp(a);
      case SQRT -> Math.sqrt(a);
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case POW -> StrictMath.pow(a, b);
      case MOD -> a - Math.abs(b) * Math.floor(a / Math.abs(b));
      case LOG -> StrictMath.log(a) / StrictMath.log(b);
      case MIN, AND -> Math.min(a, b);
      case MAX, OR -> Math.max(a, b);
      case LESS -> a < b ? 1 : 0;
      case AT_MOST, IMPLIES -> a <= b ? 1 : 0;
      case GREATER -> a > b ? 1 : 0;
      case AT_LEAST -> a >= b ? 1 : 0;
      case EQUAL, IFF -> a == b ? 1 : 0;
      case UNEQUAL -> a != b ? 1 : 0;
      case IF -> a != 0 ? b : c;
    };
  }
}
