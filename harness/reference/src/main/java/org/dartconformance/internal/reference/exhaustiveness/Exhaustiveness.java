package org.dartconformance.internal.reference.exhaustiveness;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.constant.Constants;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.Erasure;
import org.dartconformance.internal.reference.type.FutureOrType;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.NullType;
import org.dartconformance.internal.reference.type.RecordType;
import org.dartconformance.internal.reference.type.TypeParameterType;
import org.dartconformance.internal.reference.type.Types;
import org.jspecify.annotations.Nullable;

/**
 * Which switches have to match every value, and whether one does (patterns specification,
 * "Exhaustiveness and reachability").
 */
public final class Exhaustiveness {
  private Exhaustiveness() {}

  /** Whether even a switch statement on this type has to be exhaustive. */
  public static boolean isRequiredFor(DartType scrutinee) {
    DartType type = Erasure.erase(scrutinee);
    if (type instanceof InterfaceType named) {
      return named.element() == named.core().boolClass()
          || named.element().isEnum()
          || named.element().has(Modifier.SEALED);
    }
    if (type instanceof FutureOrType futureOr) {
      return isRequiredFor(futureOr.argument());
    }
    if (type instanceof TypeParameterType variable) {
      return isRequiredFor(variable.bound()) || isRequiredFor(variable.demoted().bound());
    }
    if (type instanceof RecordType record) {
      return record.fieldTypes().stream().allMatch(Exhaustiveness::isRequiredFor);
    }
    return type == NullType.INSTANCE;
  }

  /** Describes a value that none of the cases matches; null if there is none, or after an error. */
  public static @Nullable String missingCase(
      DartType scrutinee, List<Shape> unguardedCases, Constants constants) {
    Lifter lifter = new Lifter(constants);
    List<Space> cases = new ArrayList<>();
    for (Shape shape : unguardedCases) {
      cases.addAll(lifter.lift(shape));
    }
    if (lifter.sawError() || Types.containsInvalid(scrutinee)) {
      return null;
    }
    return new Coverage(constants).missing(Erasure.erase(scrutinee), cases);
  }
}
