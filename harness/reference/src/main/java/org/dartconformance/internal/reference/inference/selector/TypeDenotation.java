package org.dartconformance.internal.reference.inference.selector;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.Element;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.TypeAliasElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.inference.access.Assignable;
import org.dartconformance.internal.reference.inference.context.Temporaries;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.invocation.Call;
import org.dartconformance.internal.reference.inference.invocation.InvocationInferrer;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.resolution.StaticReceiver;
import org.dartconformance.internal.reference.resolution.StaticResolution;
import org.dartconformance.internal.reference.resolution.TypeVariableDesign;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.table.Naming;
import org.dartconformance.internal.reference.table.Trait;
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
  private final InvocationInferrer invocations;
  private final ExtensionApplication.Factory extensionApplications;
  private final StaticSelectors staticSelectors;
  private final TypeAnnotation.NamedType node;
  private final Element element;

  TypeDenotation(
      InvocationInferrer invocations,
      ValueSelectors valueSelectors,
      ExtensionApplication.Factory extensionApplications,
      StaticSelectors staticSelectors,
      TypeAnnotation.NamedType node,
      Element element) {
    super(valueSelectors, node.name().offset());
    this.invocations = invocations;
    this.extensionApplications = extensionApplications;
    this.staticSelectors = staticSelectors;
    this.node = node;
    this.element = element;
  }

  @Override
  public Typed read() {
    if (element instanceof ExtensionElement) {
      return env.error(
          offset, Kind.NOT_A_VALUE, "The extension '" + element.name() + "' is not a value.");
    }
    DartType type = env.typeResolver().resolveInExpression(node, env.scope());
    return Types.containsInvalid(type)
        ? Typed.INVALID
        : new Typed(
            new IrExpression.TypeLiteral(type), env.lookups().typeObjects().staticTypeOf(type));
  }

  private Denotation onValue(int at, MemberName name) {
    markNaming(at);
    return valueSelectors.member(at, asReceiver(false), name);
  }

  @Override
  public Denotation instantiate(Expression.Instantiation instantiation) {
    return isInstantiated()
        ? super.instantiate(instantiation)
        : with(instantiation.typeArguments());
  }

  private TypeDenotation with(List<TypeAnnotation> arguments) {
    return new TypeDenotation(
        invocations,
        valueSelectors,
        extensionApplications,
        staticSelectors,
        new TypeAnnotation.NamedType(node.offset(), node.prefix(), node.name(), arguments, false),
        element);
  }

  private boolean isInstantiated() {
    return !node.typeArguments().isEmpty();
  }

  @Override
  Denotation select(Name name, boolean isNullAware) {
    MemberName member = env.memberName(name.text());
    Denotation promised =
        addedByDesign(
            name.offset(), member, owner -> staticSelectors.memberOf(owner, member, name.offset()));
    if (promised != null) {
      return promised;
    }
    MemberName ofValue =
        element instanceof TypeParameterElement variable && !isInstantiated()
            ? env.lookups().typeObjects().memberOf(variable, member)
            : null;
    if (ofValue != null) {
      return onValue(name.offset(), ofValue);
    }
    if (element instanceof ExtensionElement extension && isInstantiated()) {
      // `E<T>.name` is an error below, unless a design refuses it here as unsupported.
      env.lookups().statics().resolve(StaticReceiver.of(extension), member);
    }
    if (!hasStaticNamespace() && !isInstantiated()) {
      return super.select(name, isNullAware);
    }
    markNaming(name.offset());
    StaticReceiver receiver = staticReceiver(name.offset());
    if (receiver == null) {
      env.uses().recordUndecided(name.offset(), member);
      return of(valueSelectors, name.offset(), Typed.INVALID);
    }
    return memberOf(receiver, member, name.offset());
  }

  /**
   * The getter and the setter are each a static member or, under a design, a member of the value.
   */
  private Denotation memberOf(StaticReceiver receiver, MemberName member, int at) {
    boolean readsValue = fallsBackToValue(receiver, member);
    boolean writesValue = fallsBackToValue(receiver, member.setter());
    if (readsValue && writesValue) {
      return onValue(at, member);
    }
    Supplier<Denotation> ofValue = () -> onValue(at, member);
    if (readsValue) {
      return new SplitDenotation(ofValue.get(), () -> staticMemberOf(receiver, member, at));
    }
    Denotation found = staticMemberOf(receiver, member, at);
    return writesValue && found instanceof StaticDenotation
        ? new SplitDenotation(found, ofValue)
        : found;
  }

  private boolean fallsBackToValue(StaticReceiver receiver, MemberName member) {
    return !member.text().isEmpty()
        && env.lookups().typeObjects().fallsBackToValue(receiver, member, isInstantiated());
  }

  private Denotation staticMemberOf(StaticReceiver receiver, MemberName member, int at) {
    Denotation found = staticSelectors.memberOf(receiver, member, at);
    if (isInstantiated()
        && !(found instanceof ConstructorDenotation)
        && isStaticMember(receiver, member)) {
      return of(
          valueSelectors,
          offset,
          env.error(at, Kind.TYPE_ARGUMENTS, "A static member is reached without type arguments."));
    }
    return found;
  }

  private boolean isStaticMember(StaticReceiver receiver, MemberName member) {
    return env.lookups().statics().resolve(receiver, member) instanceof StaticResolution.Found found
        && found.member() instanceof FunctionElement;
  }

  @Override
  public Denotation call(Call call) {
    if (element instanceof ExtensionElement extension) {
      return extensionApplications.create(extension, call);
    }
    if (element instanceof TypeParameterElement variable
        && promised(offset, MemberName.UNNAMED) == null
        && env.lookups().typeObjects().memberOf(variable, MemberName.CALL) != null) {
      return super.call(call);
    }
    TypeDenotation type = call.typeArguments().isEmpty() ? this : with(call.typeArguments());
    if (element instanceof ClassElement named
        && env.lookups()
            .typeObjects()
            .fallsBackToValue(StaticReceiver.of(named), MemberName.UNNAMED, false)) {
      return result(call, valueSelectors.call(type.asReceiver(false), call.withoutTypeArguments()));
    }
    return type.constructor(MemberName.UNNAMED, offset).call(call.withoutTypeArguments());
  }

  /** The constructor of this name, where a static member will not do. */
  Denotation constructor(MemberName name, int at) {
    Denotation promised =
        addedByDesign(at, name, owner -> staticSelectors.constructorOf(owner, name, at));
    if (promised != null) {
      return promised;
    }
    markNaming(at);
    StaticReceiver receiver = staticReceiver(at);
    if (receiver == null) {
      env.uses().recordUndecided(at, name);
    }
    return receiver == null
        ? of(valueSelectors, at, Typed.INVALID)
        : staticSelectors.constructorOf(receiver, name, at);
  }

  @Override
  public Assignable asTarget(Temporaries temporaries, boolean isAlsoRead) {
    return notAssignable("'" + element.name() + "' is not a variable, and");
  }

  private void markNaming(int at) {
    Naming named = element instanceof TypeAliasElement ? Naming.ALIAS : Naming.DECLARATION;
    env.uses().mark(at, element instanceof TypeParameterElement ? Naming.TYPE_VARIABLE : named);
    if (node.prefix() != null) {
      env.uses().mark(at, Trait.PREFIXED);
    }
  }

  /** A member that a design gives to this typedef or type variable. */
  private @Nullable Denotation addedByDesign(
      int at, MemberName name, Function<StaticReceiver, Denotation> selectIn) {
    return element instanceof TypeAliasElement alias
        ? new TypedefSelector(env, valueSelectors, alias, isInstantiated())
            .select(name, at, selectIn)
        : promised(at, name);
  }

  /** A member that a design gives to this type variable. */
  private @Nullable Denotation promised(int at, MemberName name) {
    if (!(element instanceof TypeParameterElement variable)) {
      return null;
    }
    for (TypeVariableDesign design : env.lookups().typeVariables()) {
      if (design.find(variable, name) != null || design.find(variable, name.setter()) != null) {
        markNaming(at);
        env.uses().markReceiver(at, variable.type());
        return env.typeResolver().resolveInExpression(node, env.scope()) == InvalidType.INSTANCE
            ? of(valueSelectors, at, Typed.INVALID)
            : new TypeVariableMember(invocations, valueSelectors, at, variable, design, name);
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
      env.error(
          offset,
          Kind.TYPE_ARGUMENTS,
          "An extension takes type arguments only where it is applied to a value.");
      return null;
    }
    boolean isOpen = element instanceof TypeAliasElement && !isInstantiated();
    DartType type =
        isOpen
            ? ((TypeAliasElement) element).aliasedType()
            : env.typeResolver().resolveInExpression(node, env.scope());
    if (element instanceof TypeAliasElement && !isOpen) {
      env.typeResolver().requireRegularBounds(node, env.scope());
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
      env.error(
          at,
          Kind.UNDEFINED_MEMBER,
          "'" + element.name() + "' has no static members or constructors.");
    }
    return null;
  }
}
