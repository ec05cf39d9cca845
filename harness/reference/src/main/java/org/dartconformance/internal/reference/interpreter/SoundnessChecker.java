package org.dartconformance.internal.reference.interpreter;

import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.StaticTypes;
import org.dartconformance.internal.reference.source.SourceFile;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.TypeParameterType;
import org.dartconformance.internal.reference.value.TypeEnvironment;

/** The checked mode: verifies that each value has the static type of its expression. */
final class SoundnessChecker {
  private final StaticTypes staticTypes;
  private final RuntimeTypes runtimeTypes;

  SoundnessChecker(StaticTypes staticTypes, RuntimeTypes runtimeTypes) {
    this.staticTypes = staticTypes;
    this.runtimeTypes = runtimeTypes;
  }

  /** Throws {@link UnsoundValue} unless the value has every type that inference gave the node. */
  void verify(IrExpression node, Object value, TypeEnvironment types) {
    for (StaticTypes.Claim claim : staticTypes.of(node)) {
      if (!hasType(value, claim.type(), types)) {
        throw new UnsoundValue(describe(claim, value, types));
      }
    }
  }

  private boolean hasType(Object value, DartType type, TypeEnvironment types) {
    // Mapping the promoted type `X & B` keeps only X.
    DartType promoted =
        type instanceof TypeParameterType variable ? variable.promotedBound() : null;
    return runtimeTypes.isInstance(value, types.map(type))
        && (promoted == null || hasType(value, promoted, types));
  }

  private String describe(StaticTypes.Claim claim, Object value, TypeEnvironment types) {
    SourceFile file = claim.file();
    String written = claim.type().toString();
    String actual = types.map(claim.type()).toString();
    return file.path()
        + ":"
        + file.line(claim.offset())
        + ":"
        + file.column(claim.offset())
        + ": the static type is '"
        + written
        + (written.equals(actual) ? "" : "', here '" + actual)
        + "', but the value is of type '"
        + runtimeTypes.typeOf(value)
        + "'.";
  }
}
