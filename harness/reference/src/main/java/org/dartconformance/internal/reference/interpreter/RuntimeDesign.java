package org.dartconformance.internal.reference.interpreter;

import java.util.function.Function;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.Slot;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.source.Design;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.value.Actuals;
import org.dartconformance.internal.reference.value.Machine;
import org.jspecify.annotations.Nullable;

/** A design's say in what running code does. */
public interface RuntimeDesign extends Design {
  /** The design that added a member to the platform, whose libraries have no flags to ask. */
  Slot<RuntimeDesign> AUTHOR = new Slot<>();

  /** The static member or constructor that {@code X.name} runs when {@code X} is this type. */
  default @Nullable ExecutableElement staticMemberOf(DartType typeArgument, MemberName name) {
    return null;
  }

  /**
   * Runs a static member that this design has added; null if another design added it.
   *
   * @param constants gives the value of a constant variable
   */
  default @Nullable Object runAddedMember(
      Machine machine,
      FunctionElement member,
      Actuals actuals,
      Function<VariableElement, Object> constants) {
    return null;
  }

  /** Whether {@code assert} checks its condition. */
  default boolean enablesAssertions() {
    return false;
  }

  /** The message of a caller's failed covariance check, given the message without this design. */
  default String describeFailedCallerCheck(String message, String member) {
    return message;
  }
}
