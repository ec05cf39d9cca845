package org.dartconformance.internal.reference.ast;

/** A unary or binary operator. */
public enum Operator {
  IF_NULL("??"),
  OR("||"),
  AND("&&"),
  EQUAL("=="),
  NOT_EQUAL("!="),
  LESS("<"),
  LESS_EQUAL("<="),
  GREATER(">"),
  GREATER_EQUAL(">="),
  BIT_OR("|"),
  BIT_XOR("^"),
  BIT_AND("&"),
  SHIFT_LEFT("<<"),
  SHIFT_RIGHT(">>"),
  SHIFT_RIGHT_UNSIGNED(">>>"),
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("/"),
  TRUNCATING_DIVIDE("~/"),
  MODULO("%"),
  NEGATE("unary-"),
  COMPLEMENT("~"),
  NOT("!");

  private final String text;

  Operator(String text) {
    this.text = text;
  }

  /** The name of the member that implements it, or its spelling if no member does. */
  public String text() {
    return text;
  }
}
