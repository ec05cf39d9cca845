package org.dartconformance.internal.reference.inference.member;

import java.util.List;
import java.util.Objects;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Parameter;
import org.dartconformance.internal.reference.element.Origin;
import org.dartconformance.internal.reference.element.ParameterElement;
import org.dartconformance.internal.reference.element.Slot;
import org.dartconformance.internal.reference.inference.context.CodeSite;
import org.dartconformance.internal.reference.inference.context.Findings;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.resolution.Formal;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.Subtyping;
import org.dartconformance.internal.reference.type.Types;
import org.jspecify.annotations.Nullable;

/** The default values of parameters, which a super parameter may inherit. */
public final class DefaultValues {
  private static final Slot<Typed> VALUE = new Slot<>();

  private DefaultValues() {}

  /** The default value of a member's parameter; null if none is written or inherited. */
  public static @Nullable Typed of(ParameterElement parameter, Findings findings) {
    Parameter declaration = parameter.declaration();
    Expression written =
        declaration == null || parameter.owner().origin() != Origin.DECLARED
            ? null
            : declaration.defaultValue();
    if (written == null) {
      return inheritedBy(parameter, findings);
    }
    // Inferring the type of a declaring parameter lowers its default value.
    DartType type = parameter.type();
    Typed known = VALUE.get(parameter);
    return known != null ? known : lower(parameter, written, type, findings);
  }

  /** The static type of a declaring parameter's default value, inferred with no context. */
  public static DartType typeOf(ParameterElement parameter, Findings findings) {
    Expression written =
        Objects.requireNonNull(Objects.requireNonNull(parameter.declaration()).defaultValue());
    return lower(parameter, written, null, findings).type();
  }

  private static Typed lower(
      ParameterElement parameter, Expression written, @Nullable DartType type, Findings findings) {
    InferenceParts parts =
        new InferenceParts(CodeSite.of(parameter.owner()), List.of(), List.of(written), findings);
    Typed value =
        type == null
            ? parts.constantContexts.required(
                written.offset(), () -> parts.expressions.infer(written))
            : parts.defaultValues.infer(written, type, Formal.of(parameter));
    Typed lowered = new Typed(value.code(), value.type());
    VALUE.set(parameter, lowered);
    return lowered;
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
      findings
          .problems()
          .error(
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
