package org.dartconformance.internal.reference.design.virtualstatics;

import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.interpreter.RuntimeDesign;
import org.dartconformance.internal.reference.parser.ProposedSyntax;
import org.dartconformance.internal.reference.resolution.StaticLookup;
import org.dartconformance.internal.reference.resolution.TypeVariableDesign;
import org.dartconformance.internal.reference.source.Flag;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.Hierarchy;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.Subtyping;
import org.dartconformance.internal.reference.type.Types;
import org.jspecify.annotations.Nullable;

/** A type variable has the {@code abstract static}s of its bound. */
public final class VirtualStatics implements TypeVariableDesign, RuntimeDesign {
  public static final Flag FLAG =
      Flag.proposal(
          "virtual-statics",
          ProposedSyntax.ABSTRACT_STATIC,
          new VirtualStatics(),
          new VirtualStaticDeclarations());

  @Override
  public @Nullable Promised find(TypeParameterElement variable, MemberName name) {
    if (!(Types.resolveToBound(variable.type()) instanceof InterfaceType bound)
        || bound.hasQuestion()) {
      return null;
    }
    Promised best = null;
    for (InterfaceType supertype : Hierarchy.supertypesOf(bound.element()).values()) {
      for (ExecutableElement member : supertype.element().abstractStatics()) {
        if (!member.memberName().equals(name)) {
          continue;
        }
        FunctionType type =
            bound.substitution().apply(supertype).substitution().apply(member.type());
        if (member instanceof ConstructorElement) {
          type = type.withReturnType(variable.type());
        }
        if (best == null || !Subtyping.isSubtype(best.type(), type)) {
          best = new Promised(member, type);
        }
      }
    }
    return best;
  }

  /** Statics are not inherited, so only the type argument's own declaration counts. */
  @Override
  public @Nullable ExecutableElement staticMemberOf(DartType typeArgument, MemberName name) {
    return typeArgument instanceof InterfaceType named
        ? StaticLookup.declaredIn(named.element(), name).stream().findFirst().orElse(null)
        : null;
  }
}
