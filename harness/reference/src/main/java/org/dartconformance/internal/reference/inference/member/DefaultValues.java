package org.dartconformance.internal.reference.inference.member;

import java.util.List;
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
    Typed known = VALUE.get(parameter);
    if (known == null) {
      InferenceParts parts =
          new InferenceParts(CodeSite.of(parameter.owner()), List.of(), List.of(written), findings);
      Typed value = parts.defaultValues.infer(written, parameter.type(), Formal.of(parameter));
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
