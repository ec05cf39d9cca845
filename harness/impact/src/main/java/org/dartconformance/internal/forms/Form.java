package org.dartconformance.internal.forms;

import org.dartconformance.internal.input.Names;

/** A value on an axis. The page docs/forms.md gives an example of each. */
enum Form {
  CLASS(Axis.DECLARATION),
  MIXIN(Axis.DECLARATION),
  ENUM(Axis.DECLARATION),
  EXTENSION(Axis.DECLARATION),
  EXTENSION_TYPE(Axis.DECLARATION),

  FIELD(Axis.MEMBER),
  GETTER(Axis.MEMBER),
  SETTER(Axis.MEMBER),
  METHOD(Axis.MEMBER),
  OPERATOR(Axis.MEMBER),
  STATIC_FIELD(Axis.MEMBER),
  STATIC_GETTER(Axis.MEMBER),
  STATIC_SETTER(Axis.MEMBER),
  STATIC_METHOD(Axis.MEMBER),
  ENUM_VALUE(Axis.MEMBER),
  CONSTRUCTOR(Axis.MEMBER),
  FACTORY(Axis.MEMBER),

  READ(Axis.ACCESS),
  WRITE(Axis.ACCESS),
  CALL(Axis.ACCESS),
  TEAR_OFF(Axis.ACCESS),
  INDEX(Axis.ACCESS),
  OPERATION(Axis.ACCESS),
  IMPLICIT_CALL(Axis.ACCESS),

  SIMPLE(Axis.MODE),
  COMPOUND(Axis.MODE),
  NULL_AWARE(Axis.MODE),
  CASCADE(Axis.MODE),
  PATTERN(Axis.MODE),
  CONSTANT(Axis.MODE),

  GENERIC(Axis.GENERIC),
  NON_GENERIC(Axis.GENERIC),

  RECEIVER(Axis.NAMING),
  BARE(Axis.NAMING),
  SUPER(Axis.NAMING),
  EXPLICIT_EXTENSION(Axis.NAMING),
  TYPE_NAME(Axis.NAMING),
  ALIAS(Axis.NAMING),
  PREFIX(Axis.NAMING),
  SHORTHAND(Axis.NAMING),
  TYPE_VARIABLE(Axis.NAMING),

  STATEMENT(Axis.CONTEXT),
  ASSIGNED(Axis.CONTEXT),
  ARGUMENT(Axis.CONTEXT),
  RETURNED(Axis.CONTEXT),
  OPERAND(Axis.CONTEXT),
  ELEMENT(Axis.CONTEXT),
  CONDITION(Axis.CONTEXT),
  HEADER(Axis.CONTEXT);

  private final Axis axis;

  Form(Axis axis) {
    this.axis = axis;
  }

  Axis axis() {
    return axis;
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
