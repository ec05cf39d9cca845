package org.dartconformance.internal.reference.library;

import java.util.List;
import org.dartconformance.internal.reference.ast.Parameter;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.Origin;
import org.dartconformance.internal.reference.element.ParameterElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.DynamicType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.Member;
import org.dartconformance.internal.reference.type.Members;
import org.dartconformance.internal.reference.type.NamedParameter;
import org.dartconformance.internal.reference.type.NullType;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.type.VoidType;
import org.jspecify.annotations.Nullable;

/** Infers the types that a member's signature leaves out. */
final class OmittedTypes {
  private final Outline outline;

  OmittedTypes(Outline outline) {
    this.outline = outline;
  }

  DartType ofReturn(FunctionElement function) {
    if (function.isSetter() || function.name().equals("[]=")) {
      return VoidType.INSTANCE;
    }
    DartType inherited = function.isGetter() ? ofAccessor(function, function.memberName()) : null;
    FunctionType signature = function.isMethod() ? overriddenMethod(function) : null;
    return signature != null ? signature.returnType() : orDynamic(inherited, function);
  }

  DartType ofParameter(ParameterElement parameter) {
    if (!(parameter.owner() instanceof FunctionElement function)) {
      return ((ConstructorElement) parameter.owner()).view(ofConstructorParameter(parameter));
    }
    if (function.isSetter()) {
      return orDynamic(ofAccessor(function, function.memberName()), function);
    }
    FunctionType signature = overriddenMethod(function);
    if (signature == null) {
      return orDynamic(null, function);
    }
    if (parameter.isNamed()) {
      NamedParameter named = signature.named(parameter.name());
      return named == null ? DynamicType.INSTANCE : named.type();
    }
    return parameter.index() < signature.positional().size()
        ? signature.positional().get(parameter.index())
        : DynamicType.INSTANCE;
  }

  DartType ofVariable(VariableElement variable) {
    DartType read = ofAccessor(variable, variable.memberName());
    if (read == null) {
      return variable.initializer() == null
          ? orDynamic(null, variable)
          : outline.initializerType(variable);
    }
    DartType written =
        variable.setter() == null ? null : ofAccessor(variable, variable.memberName().setter());
    if (written != null
        && !written.equals(read)
        && !Types.containsInvalid(read)
        && !Types.containsInvalid(written)) {
      reportConflict(variable);
      return InvalidType.INSTANCE;
    }
    return read;
  }

  /** Primary constructors specification, "Static processing": the type is never left dynamic. */
  DartType ofDeclaredField(VariableElement field, Parameter parameter) {
    DartType inherited = ofAccessor(field, field.memberName());
    if (inherited != null) {
      return inherited;
    }
    DartType ofDefault =
        parameter.defaultValue() == null ? NullType.INSTANCE : outline.initializerType(field);
    return ofDefault == NullType.INSTANCE ? field.library().core().nullableObject() : ofDefault;
  }

  private static DartType ofConstructorParameter(ParameterElement parameter) {
    VariableElement field = parameter.field();
    if (field != null) {
      return field.type();
    }
    ParameterElement target = parameter.superParameter();
    InterfaceType supertype =
        parameter.owner().container() instanceof ClassElement owner ? owner.supertype() : null;
    return target == null || supertype == null
        ? parameter.isSuper() ? orDynamic(null, parameter.owner()) : DynamicType.INSTANCE
        : supertype.substitution().apply(target.type());
  }

  /** The type of the overridden accessors of this name, or failing those, of their counterparts. */
  private @Nullable DartType ofAccessor(MemberElement member, MemberName name) {
    List<Member> overridden = overridden(member, name, false);
    if (overridden.isEmpty()) {
      overridden = overridden(member, name.counterpart(), false);
    }
    if (overridden.isEmpty()) {
      return null;
    }
    Member combined = Members.combine(overridden);
    if (combined == null) {
      reportConflict(member);
      return InvalidType.INSTANCE;
    }
    return combined.element().isSetter() ? combined.writeType() : combined.readType();
  }

  /** The combined signature of the overridden methods, in the function's own type parameters. */
  private @Nullable FunctionType overriddenMethod(FunctionElement function) {
    List<Member> overridden = overridden(function, function.memberName(), true);
    Member combined = Members.combine(overridden);
    if (combined == null && !overridden.isEmpty()) {
      reportConflict(function);
    }
    if (combined == null
        || combined.type().typeParameters().size() != function.typeParameters().size()) {
      return null;
    }
    return combined.type().instantiate(TypeParameterElement.typesOf(function.typeParameters()));
  }

  private static List<Member> overridden(MemberElement member, MemberName name, boolean methods) {
    if (member.isStatic()
        || !(member.container() instanceof ClassElement owner)
        || (owner.isExtensionType() && member.origin() != Origin.REPRESENTATION)) {
      return List.of();
    }
    List<Member> found = Members.inherited(owner, name);
    found.removeIf(candidate -> candidate.element().isMethod() != methods);
    return found;
  }

  private void reportConflict(MemberElement member) {
    outline
        .problems()
        .error(
            member.file(),
            member.offset(),
            Kind.INVALID_OVERRIDE,
            "The type of '"
                + member.name()
                + "' cannot be inferred, because the members that it overrides disagree.");
  }

  /** Where nothing is inherited the type is dynamic, but an unknown supertype may give one. */
  private static DartType orDynamic(@Nullable DartType inherited, MemberElement member) {
    if (inherited != null) {
      return inherited;
    }
    boolean mayInherit =
        !member.isStatic()
            && member.container() instanceof ClassElement owner
            && owner.hasUnknownSupertype();
    return mayInherit ? InvalidType.INSTANCE : DynamicType.INSTANCE;
  }
}
