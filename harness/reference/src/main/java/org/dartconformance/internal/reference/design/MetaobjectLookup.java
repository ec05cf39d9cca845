package org.dartconformance.internal.reference.design;

import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.resolution.TypeVariableDesign;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.Member;
import org.dartconformance.internal.reference.type.Members;
import org.jspecify.annotations.Nullable;

/** {@code metaobjects}: a type variable has the members of its {@code static extends} bound. */
final class MetaobjectLookup implements TypeVariableDesign {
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
}
