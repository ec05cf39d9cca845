package org.dartconformance.internal.reference.design.extensionclasherror;

import org.dartconformance.internal.reference.declaration.DeclarationDesign;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.library.MissingMembers;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Reporter;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.Members;
import org.dartconformance.internal.reference.type.RecordType;
import org.dartconformance.internal.reference.type.Types;

/** An extension may not declare a member that its on-type has. */
final class ClashingExtensionMembers implements DeclarationDesign {
  @Override
  public void checkExtension(ExtensionElement extension, Reporter reporter) {
    DartType onType = Types.resolveToBound(extension.onType());
    for (FunctionElement member : extension.instanceMembers().values()) {
      if (!Types.isNullable(onType) && hasMember(onType, member.memberName(), member.core())) {
        reporter.error(
            member.offset(),
            Kind.EXTENSION_CLASH,
            "The type '" + onType + "' already has a member named '" + member.name() + "'.");
      } else if (!Types.isNullable(onType)) {
        ClassElement owner = Members.interfaceTypeOf(onType, member.core()).element();
        reporter.unchecked(MissingMembers.leftOutOf(owner, member.memberName()), member.offset());
      }
    }
  }

  private static boolean hasMember(DartType type, MemberName name, CoreTypes core) {
    if (type instanceof RecordType record && record.field(name.text()) != null) {
      return true;
    }
    if (type instanceof FunctionType && name.text().equals("call")) {
      return true;
    }
    return Members.hasBaseName(type, name, core);
  }
}
