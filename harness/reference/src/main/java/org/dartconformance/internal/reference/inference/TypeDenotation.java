package org.dartconformance.internal.reference.inference;

import java.util.List;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.Element;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.TypeAliasElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.resolution.StaticReceiver;
import org.dartconformance.internal.reference.resolution.StaticResolution;
import org.dartconformance.internal.reference.resolution.TypeVariableDesign;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.DynamicType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.RecordType;
import org.dartconformance.internal.reference.type.TypeParameterType;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.type.VoidType;
import org.jspecify.annotations.Nullable;

/** The name of a type or an extension, perhaps with type arguments. */
final class TypeDenotation extends Denotation {
  private final TypeAnnotation.NamedType node;
  private final Element element;

  TypeDenotation(Body body, TypeAnnotation.NamedType node, Element element) {
    super(body, node.name().offset());
    this.node = node;
    this.element = element;
  }

  @Override
  Typed read() {
    if (element instanceof ExtensionElement) {
      return body.error(
          offset, Kind.NOT_A_VALUE, "The extension '" + element.name() + "' is not a value.");
    }
    DartType type = body.types().resolveInExpression(node, body.scope);
    return Types.containsInvalid(type)
        ? Typed.INVALID
        : new Typed(new IrExpression.TypeLiteral(type), body.core.typeType());
  }

  @Override
  Denotation instantiate(Expression.Instantiation instantiation) {
    return isInstantiated()
        ? super.instantiate(instantiation)
        : with(instantiation.typeArguments());
  }

  private TypeDenotation with(List<TypeAnnotation> arguments) {
    return new TypeDenotation(
        body,
        new TypeAnnotation.NamedType(node.offset(), node.prefix(), node.name(), arguments, false),
        element);
  }

  private boolean isInstantiated() {
    return !node.typeArguments().isEmpty();
  }

  @Override
  Denotation select(Name name, boolean isNullAware) {
    MemberName member = body.memberName(name.text());
    Denotation promised = promised(name.offset(), member);
    if (promised != null) {
      return promised;
    }
    if (!hasStaticNamespace() && !isInstantiated()) {
      return super.select(name, isNullAware);
    }
    StaticReceiver receiver = staticReceiver(name.offset());
    if (receiver == null) {
      return of(body, name.offset(), Typed.INVALID);
    }
    Denotation found = new Creations(body).memberOf(receiver, member, name.offset());
    if (isInstantiated()
        && !(found instanceof ConstructorDenotation)
        && isStaticMember(receiver, member)) {
      return of(
          body,
          offset,
          body.error(
              name.offset(),
              Kind.TYPE_ARGUMENTS,
              "A static member is reached without type arguments."));
    }
    return found;
  }

  private boolean isStaticMember(StaticReceiver receiver, MemberName member) {
    return body.lookups.statics().resolve(receiver, member) instanceof StaticResolution.Found found
        && found.member() instanceof FunctionElement;
  }

  @Override
  Denotation call(Call call) {
    if (element instanceof ExtensionElement extension) {
      return new ExtensionApplication(body, extension, call);
    }
    TypeDenotation type = call.typeArguments().isEmpty() ? this : with(call.typeArguments());
    return type.constructor(MemberName.UNNAMED, offset).call(call.withoutTypeArguments());
  }

  /** The constructor of this name, where a static member will not do. */
  Denotation constructor(MemberName name, int at) {
    Denotation promised = promised(at, name);
    if (promised != null) {
      return promised;
    }
    StaticReceiver receiver = staticReceiver(at);
    return receiver == null
        ? of(body, at, Typed.INVALID)
        : new Creations(body).constructorOf(receiver, name, at);
  }

  @Override
  Assignable asTarget(Temporaries temporaries, boolean isAlsoRead) {
    return notAssignable("'" + element.name() + "' is not a variable, and");
  }

  /** A member that a design gives to this type variable. */
  private @Nullable Denotation promised(int at, MemberName name) {
    if (!(element instanceof TypeParameterElement variable)) {
      return null;
    }
    for (TypeVariableDesign design : body.lookups.typeVariables()) {
      if (design.find(variable, name) != null || design.find(variable, name.setter()) != null) {
        return body.types().resolveInExpression(node, body.scope) == InvalidType.INSTANCE
            ? of(body, at, Typed.INVALID)
            : new TypeVariableMember(body, at, variable, design, name);
      }
    }
    return null;
  }

  /** Whether a dot after this selects a static member, and not a member of a {@code Type}. */
  private boolean hasStaticNamespace() {
    if (element instanceof TypeAliasElement alias) {
      DartType type = alias.aliasedType();
      return !(type instanceof FunctionType
          || type instanceof RecordType
          || type == DynamicType.INSTANCE
          || type == VoidType.INSTANCE);
    }
    return element instanceof ContainerElement;
  }

  /** The declaration that this names, with its type arguments; null after an error. */
  private @Nullable StaticReceiver staticReceiver(int at) {
    if (element instanceof ContainerElement declaration && !isInstantiated()) {
      return StaticReceiver.of(declaration);
    }
    if (element instanceof ExtensionElement) {
      body.error(
          offset,
          Kind.TYPE_ARGUMENTS,
          "An extension takes type arguments only where it is applied to a value.");
      return null;
    }
    boolean isOpen = element instanceof TypeAliasElement && !isInstantiated();
    DartType type =
        isOpen
            ? ((TypeAliasElement) element).aliasedType()
            : body.types().resolveInExpression(node, body.scope);
    if (element instanceof TypeAliasElement && !isOpen) {
      body.types().requireRegularBounds(node, body.scope);
    }
    boolean hidesVariable =
        element instanceof TypeAliasElement alias
            && alias.aliasedType() instanceof TypeParameterType;
    if (type instanceof InterfaceType named && !hidesVariable) {
      return new StaticReceiver(
          named.element(),
          named,
          isOpen ? ((TypeAliasElement) element).typeParameters() : List.of());
    }
    if (type != InvalidType.INSTANCE) {
      body.error(
          at,
          Kind.UNDEFINED_MEMBER,
          "'" + element.name() + "' has no static members or constructors.");
    }
    return null;
  }
}
