package org.dartconformance.internal.reference.design.metaobjects;

import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.parser.ProposedSyntax;
import org.dartconformance.internal.reference.resolution.TypeObjectDesign;
import org.dartconformance.internal.reference.source.Flag;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.Member;
import org.dartconformance.internal.reference.type.Members;
import org.dartconformance.internal.reference.type.Subtyping;
import org.jspecify.annotations.Nullable;

/** The type of a metaobject, and the selectors that reach its members ("Static Analysis"). */
public final class Metaobjects implements TypeObjectDesign {
  public static final Flag FLAG =
      Flag.proposal(
          "metaobjects",
          ProposedSyntax.STATIC_SUPERTYPE,
          new Metaobjects(),
          new MetaobjectClasses(),
          new StaticBounds());

  @Override
  public DartType staticTypeOf(DartType literal, CoreTypes core) {
    return StaticBounds.metaobjectTypeOf(literal, core);
  }

  @Override
  public @Nullable MemberName memberOfValue(DartType literal, MemberName name, CoreTypes core) {
    if (literal instanceof InterfaceType named && named.isExtensionType()) {
      return null;
    }
    if (!name.equals(MemberName.UNNAMED)) {
      return name;
    }
    Member call = Members.lookup(staticTypeOf(literal, core), MemberName.CALL, core);
    if (call == null || !call.element().isMethod()) {
      return null;
    }
    // `X.new` has to create an X. A class with no unnamed constructor is just called.
    return literal instanceof InterfaceType
            || Subtyping.isSubtype(call.type().returnType(), literal)
        ? MemberName.CALL
        : null;
  }
}
