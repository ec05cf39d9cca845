package org.dartconformance.internal.reference.parser;

import java.util.HashMap;
import java.util.Map;
import org.dartconformance.internal.reference.ast.Operator;
import org.dartconformance.internal.reference.scanner.Token;
import org.dartconformance.internal.reference.source.ShippedFeature;
import org.jspecify.annotations.Nullable;

/** The spelling and precedence of operators. */
final class OperatorTable {
  static final int IF_NULL = 1;
  static final int LOGICAL_AND = 3;
  static final int EQUALITY = 4;
  static final int RELATIONAL = 5;
  static final int BITWISE_OR = 6;

  private static final Map<String, Operator> BINARY = new HashMap<>();
  private static final Map<String, Operator> COMPOUND = new HashMap<>();

  static {
    for (Operator operator : Operator.values()) {
      int precedence = precedence(operator);
      if (precedence > 0) {
        BINARY.put(operator.text(), operator);
      }
      if (precedence == IF_NULL || precedence >= BITWISE_OR) {
        COMPOUND.put(operator.text() + "=", operator);
      }
    }
  }

  private OperatorTable() {}

  /** How tightly a binary operator binds; 0 for a unary one. */
  static int precedence(Operator operator) {
    return switch (operator) {
      case IF_NULL -> IF_NULL;
      case OR -> 2;
      case AND -> LOGICAL_AND;
      case EQUAL, NOT_EQUAL -> EQUALITY;
      case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL -> RELATIONAL;
      case BIT_OR -> BITWISE_OR;
      case BIT_XOR -> 7;
      case BIT_AND -> 8;
      case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED -> 9;
      case ADD, SUBTRACT -> 10;
      case MULTIPLY, DIVIDE, TRUNCATING_DIVIDE, MODULO -> 11;
      case NEGATE, COMPLEMENT, NOT -> 0;
    };
  }

  static @Nullable Operator binary(String spelling) {
    return BINARY.get(spelling);
  }

  /** The operator of an assignment such as {@code +=}. */
  static @Nullable Operator compound(String spelling) {
    return COMPOUND.get(spelling);
  }

  /** Whether a class can declare the operator. */
  static boolean isDeclarable(String spelling) {
    Operator operator = binary(spelling);
    if (operator == null) {
      return spelling.equals("~") || spelling.equals("[]") || spelling.equals("[]=");
    }
    return precedence(operator) >= EQUALITY && operator != Operator.NOT_EQUAL;
  }

  /** The punctuation at the cursor, with adjacent {@code >} and {@code =} joined; or nothing. */
  static String spellingAt(Cursor in) {
    if (!in.at(">")) {
      return in.at(Token.Sort.PUNCTUATION) ? in.current().text() : "";
    }
    int count = 1;
    while (count < 3 && isAdjacent(in, count, ">")) {
      count++;
    }
    return isAdjacent(in, count, "=") ? ">".repeat(count) + "=" : ">".repeat(count);
  }

  /** As {@link #spellingAt}, for a declaration or a symbol, where brackets are an operator too. */
  static String nameAt(Cursor in) {
    if (in.at("[") && isAdjacent(in, 1, "]")) {
      return isAdjacent(in, 2, "=") ? "[]=" : "[]";
    }
    return spellingAt(in);
  }

  /** Moves past an operator that was found at the cursor, and returns its offset. */
  static int consume(Cursor in, String spelling) {
    int offset = in.offset();
    if (spelling.startsWith(">>>")) {
      in.require(ShippedFeature.TRIPLE_SHIFT, offset);
    }
    in.moveTo(in.index() + (in.at(spelling) ? 1 : spelling.length()));
    return offset;
  }

  private static boolean isAdjacent(Cursor in, int distance, String spelling) {
    return in.peek(distance).is(spelling) && in.touchesPrevious(in.index() + distance);
  }
}
