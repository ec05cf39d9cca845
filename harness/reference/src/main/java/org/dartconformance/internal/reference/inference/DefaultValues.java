package org.dartconformance.internal.reference.inference;

import java.util.List;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Parameter;
import org.dartconformance.internal.reference.element.Origin;
import org.dartconformance.internal.reference.element.ParameterElement;
import org.dartconformance.internal.reference.element.Slot;
import org.dartconformance.internal.reference.resolution.Formal;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.Subtyping;
import org.dartconformance.internal.reference.type.Types;
import org.jspecify.annotations.Nullable;

/** The default values of parameters, which a super parameter may inherit. */
final class DefaultValues {
  private static final Slot<Typed> VALUE = new Slot<>();

  private DefaultValues() {}

  static Typed infer(Body body, Expression value, DartType type, @Nullable Formal parameter) {
    body.shorthandPlaces.redirectArgument(value, parameter);
    return body.constants.required(value.offset(), () -> body.expressions.assigned(value, type));
  }

  /** The default value of a member's parameter; null if none is written or inherited. */
  static @Nullable Typed of(ParameterElement parameter, Findings findings) {
    Parameter declaration = parameter.declaration();
    Expression written =
        declaration == null || parameter.owner().origin() != Origin.DECLARED
            ? null
            : declaration.defaultValue();
    if (written == null) {
      return inheritedBy(parameter, findings);
    }
    Typed known = VALUE.get(parameter);
    if (known == null) {
      Body body = new Body(Body.Site.of(parameter.owner()), List.of(), List.of(written), findings);
      Typed value = infer(body, written, parameter.type(), Formal.of(parameter));
      known = new Typed(value.code(), value.type());
      VALUE.set(parameter, known);
    }
    return known;
  }

  private static @Nullable Typed inheritedBy(ParameterElement parameter, Findings findings) {
    ParameterElement source = parameter.isRequired() ? null : parameter.superParameter();
    Typed inherited = source == null ? null : of(source, findings);
    Parameter declaration = parameter.declaration();
    boolean hasOwnType = parameter.isSuper() && declaration != null && declaration.type() != null;
    if (inherited == null
        || !hasOwnType
        || Subtyping.isSubtype(inherited.type(), parameter.type())) {
      return inherited;
    }
    if (!Types.isNullable(parameter.type())) {
      findings.problems.error(
          parameter.owner().file(),
          parameter.offset(),
          Kind.NOT_INITIALIZED,
          "'"
              + parameter.name()
              + "' cannot inherit a default value of type '"
              + inherited.type()
              + "', so it needs its own.");
    }
    return null;
  }
}
