package org.dartconformance.internal.reference.type;

import org.dartconformance.internal.reference.element.FunctionElement;

/**
 * An instance member as some type has it.
 *
 * @param type the signature with that type's arguments put in; a getter takes no parameter
 */
public record Member(FunctionElement element, FunctionType type) {
  /** The type of reading the member: a getter's value, or a method's tear-off. */
  public DartType readType() {
    return element.isGetter() ? type.returnType() : type;
  }

  /** The type of the value that a setter takes. */
  public DartType writeType() {
    return type.positional().isEmpty() ? InvalidType.INSTANCE : type.positional().get(0);
  }
}
