package org.dartconformance.internal.reference.design.metaobjects;

import java.util.List;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.interpreter.RuntimeDesign;
import org.dartconformance.internal.reference.parser.ProposedSyntax;
import org.dartconformance.internal.reference.resolution.StaticLookup;
import org.dartconformance.internal.reference.resolution.TypeVariableDesign;
import org.dartconformance.internal.reference.source.Flag;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.Member;
import org.dartconformance.internal.reference.type.Members;
import org.jspecify.annotations.Nullable;

/** A type variable has the members of its {@code static extends} bound. */
public final class Metaobjects implements TypeVariableDesign, RuntimeDesign {
  public static final Flag FLAG =
      Flag.proposal(
          "metaobjects",
          ProposedSyntax.STATIC_SUPERTYPE,
          new Metaobjects(),
          new StaticInterfaces());

  @Override
  public @Nullable Promised find(TypeParameterElement variable, MemberName name) {
    CoreTypes core = variable.core();
    DartType bound = variable.staticBound();
    if (bound == null || Members.hasBaseName(core.objectType(), name, core)) {
      return null;
    }
    Member member =
        Members.lookup(bound, name.equals(MemberName.UNNAMED) ? MemberName.CALL : name, core);
    return member == null ? null : new Promised(member.element(), member.type());
  }

  @Override
  public @Nullable ExecutableElement staticMemberOf(DartType typeArgument, MemberName name) {
    return typeArgument instanceof InterfaceType named ? memberOf(named.element(), name) : null;
  }

  /**
   * A class's static member or constructor. The unnamed constructor also stands for {@code call}.
   */
  static @Nullable ExecutableElement memberOf(ClassElement owner, MemberName name) {
    List<ExecutableElement> declared = StaticLookup.declaredIn(owner, name);
    if (!declared.isEmpty()) {
      return declared.get(0);
    }
    return name.equals(MemberName.CALL) ? owner.constructor(MemberName.UNNAMED) : null;
  }
}
