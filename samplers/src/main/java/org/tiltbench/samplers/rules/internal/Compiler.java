package org.tiltbench.samplers.rules.internal;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.tiltbench.language.internal.model.Expression;
import org.tiltbench.language.internal.model.Move;
import org.tiltbench.language.internal.model.Operator;
import org.tiltbench.language.internal.model.Type;
import org.tiltbench.language.internal.model.Variable;

/**
 * Turns checked expressions into bytecode. Only their numbers and operators reach it, and no text
 * of the model's.
 */
final class Compiler {
  private static final String CODE = org.objectweb.asm.Type.getInternalName(Code.class);
  private static final String NAME = CODE + "OfModel";
  private static final String OF_STATE = "([I)D";

  private static final String OF_MOVE = "([I[D)Z";

  private final MethodVisitor out;

  private Compiler(MethodVisitor out) {
    this.out = out;
  }

  /**
   * A move, and the moves whose rates it can change. Those rates are the expressions with their
   * numbers.
   */
  record Firing(List<Move.Update> updates, List<Integer> affected) {}

  /** For their values alone. */
  static Code compile(List<Expression> expressions) {
    return compile(expressions, List.of(), List.of(), 0);
  }

  /**
   * There must be few enough of both for one class: some hundreds. It chooses among the first so
   * many rates.
   */
  static Code compile(
      List<Expression> expressions, List<Firing> firings, List<Variable> variables, int choices) {
    ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    type.visit(Opcodes.V17, Opcodes.ACC_FINAL, NAME, null, CODE, null);
    method(
        type,
        0,
        "<init>",
        "()V",
        out -> {
          out.visitVarInsn(Opcodes.ALOAD, 0);
          out.visitMethodInsn(Opcodes.INVOKESPECIAL, CODE, "<init>", "()V", false);
          out.visitInsn(Opcodes.RETURN);
        });
    for (int i = 0; i < expressions.size(); i++) {
      Expression expression = expressions.get(i);
      method(
          type,
          Opcodes.ACC_STATIC,
          "e" + i,
          OF_STATE,
          out -> {
            new Compiler(out).push(expression, true);
            out.visitInsn(Opcodes.DRETURN);
          });
    }
    method(
        type,
        0,
        "value",
        "(I[I)D",
        out ->
            cases(
                out,
                expressions.size(),
                i -> {
                  call(out, 2, i);
                  out.visitInsn(Opcodes.DRETURN);
                }));
    for (int i = 0; i < firings.size(); i++) {
      Firing firing = firings.get(i);
      method(
          type,
          Opcodes.ACC_STATIC,
          "f" + i,
          OF_MOVE,
          out -> new Compiler(out).fire(firing, variables));
    }
    method(
        type,
        0,
        "fire",
        "(I[I[D)Z",
        out ->
            cases(
                out,
                firings.size(),
                i -> {
                  out.visitVarInsn(Opcodes.ALOAD, 2);
                  out.visitVarInsn(Opcodes.ALOAD, 3);
                  out.visitMethodInsn(Opcodes.INVOKESTATIC, NAME, "f" + i, OF_MOVE, false);
                  out.visitInsn(Opcodes.IRETURN);
                }));
    method(type, 0, "choose", "([DD)I", out -> new Compiler(out).choose(choices));
    try {
      // A hidden class is unloaded with its model.
      return (Code)
          MethodHandles.lookup()
              .defineHiddenClass(type.toByteArray(), true)
              .lookupClass()
              .getDeclaredConstructor()
              .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("a model's bytecode cannot be loaded", e);
    }
  }

  private static void method(
      ClassWriter type, int access, String name, String descriptor, Consumer<MethodVisitor> body) {
    MethodVisitor out = type.visitMethod(access, name, descriptor, null, null);
    out.visitCode();
    body.accept(out);
    out.visitMaxs(0, 0);
    out.visitEnd();
  }

  /** A switch on the first argument. */
  private static void cases(MethodVisitor out, int count, IntConsumer body) {
    if (count == 0) {
      out.visitInsn(Opcodes.ICONST_0);
      out.visitInsn(Opcodes.IRETURN);
      return;
    }
    Label[] labels = Stream.generate(Label::new).limit(count).toArray(Label[]::new);
    out.visitVarInsn(Opcodes.ILOAD, 1);
    out.visitTableSwitchInsn(0, count - 1, labels[0], labels);
    for (int i = 0; i < count; i++) {
      out.visitLabel(labels[i]);
      body.accept(i);
    }
  }

  private static void call(MethodVisitor out, int state, int expression) {
    out.visitVarInsn(Opcodes.ALOAD, state);
    out.visitMethodInsn(Opcodes.INVOKESTATIC, NAME, "e" + expression, OF_STATE, false);
  }

  /** The new values wait in local variables until all are known to be in range. */
  private void fire(Firing firing, List<Variable> variables) {
    Label outside = new Label();
    List<Move.Update> updates = firing.updates();
    for (int i = 0; i < updates.size(); i++) {
      Variable variable = variables.get(updates.get(i).variable());
      push(updates.get(i).value(), false);
      out.visitInsn(Opcodes.DUP2);
      out.visitVarInsn(Opcodes.LSTORE, 2 + 2 * i);
      out.visitLdcInsn((long) variable.low());
      out.visitLdcInsn((long) variable.high());
      invoke(CODE, "margin", "JJJ", "J");
      out.visitInsn(Opcodes.LCONST_0);
      out.visitInsn(Opcodes.LCMP);
      out.visitJumpInsn(Opcodes.IFLT, outside);
    }
    for (int i = 0; i < updates.size(); i++) {
      out.visitVarInsn(Opcodes.ALOAD, 0);
      out.visitLdcInsn(updates.get(i).variable());
      out.visitVarInsn(Opcodes.LLOAD, 2 + 2 * i);
      out.visitInsn(Opcodes.L2I);
      out.visitInsn(Opcodes.IASTORE);
    }
    for (int move : firing.affected()) {
      out.visitVarInsn(Opcodes.ALOAD, 1);
      out.visitLdcInsn(move);
      call(out, 0, move);
      out.visitInsn(Opcodes.DASTORE);
    }
    out.visitInsn(Opcodes.ICONST_1);
    out.visitInsn(Opcodes.IRETURN);
    out.visitLabel(outside);
    out.visitInsn(Opcodes.ICONST_0);
    out.visitInsn(Opcodes.IRETURN);
  }

  /**
   * With no loop, so that every partial sum stays in a register. That of move i is the local
   * variable 4 + 2i.
   */
  private void choose(int moves) {
    int level = 2;
    out.visitInsn(Opcodes.LCONST_0);
    for (int move = 0; move < moves; move++) {
      out.visitVarInsn(Opcodes.ALOAD, 1);
      out.visitLdcInsn(move);
      out.visitInsn(Opcodes.DALOAD);
      out.visitInsn(Opcodes.DUP2);
      if (move > 0) {
        out.visitVarInsn(Opcodes.DLOAD, 2 + 2 * move);
        out.visitInsn(Opcodes.DADD);
      }
      out.visitVarInsn(Opcodes.DSTORE, 4 + 2 * move);
      invoke("java/lang/Double", "doubleToRawLongBits", "D", "J");
      out.visitInsn(Opcodes.LOR);
    }
    out.visitLdcInsn(Long.SIZE - 1);
    out.visitInsn(Opcodes.LSHR);
    out.visitInsn(Opcodes.L2I);
    out.visitVarInsn(Opcodes.ALOAD, 1);
    out.visitLdcInsn(moves);
    out.visitVarInsn(Opcodes.DLOAD, 2 + 2 * moves);
    out.visitInsn(Opcodes.DASTORE);
    out.visitVarInsn(Opcodes.DLOAD, level);
    out.visitVarInsn(Opcodes.DLOAD, 2 + 2 * moves);
    out.visitInsn(Opcodes.DMUL);
    out.visitVarInsn(Opcodes.DSTORE, level);
    out.visitInsn(Opcodes.ICONST_0);
    for (int move = 0; move < moves - 1; move++) {
      out.visitVarInsn(Opcodes.DLOAD, 4 + 2 * move);
      out.visitVarInsn(Opcodes.DLOAD, level);
      invoke(CODE, "below", "DD", "I");
      out.visitInsn(Opcodes.IADD);
    }
    out.visitInsn(Opcodes.IOR);
    out.visitInsn(Opcodes.IRETURN);
  }

  /** Leaves a double on the stack if {@code real}, and otherwise a long. */
  private void push(Expression expression, boolean real) {
    boolean leftReal = real;
    if (expression instanceof Expression.Constant constant) {
      out.visitLdcInsn(real ? (Object) constant.value() : (Object) (long) constant.value());
    } else if (expression instanceof Expression.Read read) {
      out.visitVarInsn(Opcodes.ALOAD, 0);
      out.visitLdcInsn(read.variable());
      out.visitInsn(Opcodes.IALOAD);
      out.visitInsn(real ? Opcodes.I2D : Opcodes.I2L);
    } else {
      leftReal = operate((Expression.Operation) expression, real);
    }
    if (leftReal != real) {
      out.visitInsn(real ? Opcodes.L2D : Opcodes.D2L);
    }
  }

  /**
   * Says whether it left a double. Arithmetic that ends in one is done in doubles throughout, where
   * it cannot overflow.
   */
  private boolean operate(Expression.Operation operation, boolean wantsReal) {
    Operator operator = operation.operator();
    List<Expression> operands = new ArrayList<>(operation.operands());
    boolean real =
        switch (operator) {
          case NOT, AND, OR, IMPLIES, IFF, MOD -> false;
          case DIVIDE, POW, LOG, EXP, SQRT, FLOOR, CEIL, ROUND -> true;
          default ->
              (wantsReal && operation.type() != Type.BOOL)
                  || operands.stream().anyMatch(operand -> operand.type() == Type.DOUBLE);
        };
    if (operator == Operator.GREATER
        || operator == Operator.AT_MOST
        || operator == Operator.IMPLIES) {
      Collections.reverse(operands);
    }
    for (int i = 0; i < operands.size(); i++) {
      push(operands.get(i), real && !(operator == Operator.IF && i == 0));
    }
    String own = real ? "D" : "J";
    switch (operator) {
      case NEGATE -> out.visitInsn(real ? Opcodes.DNEG : Opcodes.LNEG);
      case ADD -> out.visitInsn(real ? Opcodes.DADD : Opcodes.LADD);
      case SUBTRACT -> out.visitInsn(real ? Opcodes.DSUB : Opcodes.LSUB);
      case MULTIPLY -> out.visitInsn(real ? Opcodes.DMUL : Opcodes.LMUL);
      case DIVIDE -> out.visitInsn(Opcodes.DDIV);
      case AND -> out.visitInsn(Opcodes.LAND);
      case OR -> out.visitInsn(Opcodes.LOR);
      case NOT -> {}
      case FLOOR, CEIL, ABS, SQRT, MIN, MAX ->
          invoke("java/lang/Math", operator.symbol(), own.repeat(operands.size()), own);
      case EXP, POW ->
          invoke("java/lang/StrictMath", operator.symbol(), own.repeat(operands.size()), own);
      case MOD, LOG, ROUND -> invoke(CODE, operator.symbol(), own.repeat(operands.size()), own);
      case LESS, GREATER, AT_LEAST, AT_MOST, IMPLIES -> invoke(CODE, "less", own + own, "J");
      case EQUAL, UNEQUAL, IFF -> invoke(CODE, "unequal", own + own, "J");
      case IF -> invoke(CODE, "choose", "J" + own + own, own);
    }
    if (Set.of(
            Operator.NOT,
            Operator.AT_LEAST,
            Operator.AT_MOST,
            Operator.IMPLIES,
            Operator.EQUAL,
            Operator.IFF)
        .contains(operator)) {
      out.visitInsn(Opcodes.LCONST_1);
      out.visitInsn(Opcodes.LXOR);
    }
    return real && operation.type() != Type.BOOL;
  }

  private void invoke(String owner, String name, String arguments, String result) {
    out.visitMethodInsn(Opcodes.INVOKESTATIC, owner, name, "(" + arguments + ")" + result, false);
  }
}
