package org.dartconformance.internal.reference.ir;

import java.util.List;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.type.DartType;

/** The member that is read, written or called, and how it is found. */
public sealed interface Target {
  /** A top-level or static function or accessor, that of a variable included. */
  record Static(FunctionElement member) implements Target {}

  /**
   * A constructor, to be called. Its type arguments stand here and not in the arguments.
   *
   * @param typeArguments for its type variables: its own, or else those of the declaration that
   *     holds it
   */
  record Constructor(ConstructorElement constructor, List<DartType> typeArguments)
      implements Target {}

  /**
   * An instance member of an extension or extension type, its representation variable included.
   *
   * @param typeArguments for the declaration that holds the member
   */
  record Extension(IrExpression receiver, FunctionElement member, List<DartType> typeArguments)
      implements Target {}

  /** A member that the receiver's run-time class decides. */
  sealed interface OnInstance extends Target {
    IrExpression receiver();

    MemberName name();
  }

  /** A member of the receiver's static type, or a record's field, dispatched at run time. */
  record Virtual(IrExpression receiver, MemberName name) implements OnInstance {}

  /** As {@link Virtual}, but nothing was checked at compile time. */
  record Dynamic(IrExpression receiver, MemberName name) implements OnInstance {}

  /** A member that is looked up above the class or mixin application that holds the code. */
  record Super(MemberName name) implements Target {}

  /**
   * A static member or constructor of the type that a type variable stands for at run time. The
   * unnamed constructor is called {@code new}.
   */
  record OfType(DartType type, MemberName name) implements Target {}
}
