package org.dartconformance.internal.reference.inference.member;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.dartconformance.internal.reference.ast.Arguments;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.Initializer;
import org.dartconformance.internal.reference.ast.Node;
import org.dartconformance.internal.reference.element.Binding;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.ParameterElement;
import org.dartconformance.internal.reference.element.Scope;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.inference.context.CodeSite;
import org.dartconformance.internal.reference.inference.context.Findings;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.invocation.Actual;
import org.dartconformance.internal.reference.inference.invocation.Call;
import org.dartconformance.internal.reference.inference.invocation.Callee;
import org.dartconformance.internal.reference.inference.invocation.InvocationInferrer;
import org.dartconformance.internal.reference.inference.selector.ConstructorDenotation;
import org.dartconformance.internal.reference.inference.statement.ReturnChecker;
import org.dartconformance.internal.reference.ir.Code;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.IrInitializer;
import org.dartconformance.internal.reference.ir.IrParameter;
import org.dartconformance.internal.reference.ir.IrStatement;
import org.dartconformance.internal.reference.ir.Target;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.table.Access;
import org.dartconformance.internal.reference.table.Naming;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.NeverType;
import org.dartconformance.internal.reference.type.UnknownType;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the initializers and body of one generative constructor (language specification,
 * "Generative Constructors").
 */
public final class GenerativeConstructor {
  private final InferenceParts parts;
  private final ConstructorElement constructor;
  private final Declaration.ConstructorDeclaration node;
  private final List<IrParameter> parameters;

  public GenerativeConstructor(
      ConstructorElement constructor, Declaration.ConstructorDeclaration node, Findings findings) {
    this.constructor = constructor;
    this.node = node;
    parts = partsFor(constructor, findings);
    parameters = MemberBodies.declareParameters(parts, constructor);
  }

  /** Starts an inference on all the code that the constructor's parameters are in scope in. */
  static InferenceParts partsFor(ConstructorElement constructor, Findings findings) {
    Declaration.ConstructorDeclaration node = Objects.requireNonNull(constructor.declaration());
    List<Node> code = new ArrayList<>();
    for (VariableElement field : PrimaryInitializers.fieldsOf(constructor)) {
      code.add(Objects.requireNonNull(field.initializer()));
    }
    code.addAll(node.initializers());
    code.add(node.body());
    return new InferenceParts(CodeSite.of(constructor), node.parameters(), code, findings);
  }

  public Code lower() {
    if (constructor.owner() instanceof ExtensionElement) {
      return parts.constantContexts.potential(this::injectedRedirection);
    }
    Supplier<List<IrInitializer>> lowering =
        () -> parts.constantContexts.potential(this::initializers);
    List<IrInitializer> initializers =
        constructor.isPrimary()
            ? PrimaryInitializers.withReadOnlyParameters(parts, constructor, lowering)
            : lowering.get();
    hideInitializingParameters();
    parts.env.enterInstanceCode(constructor.returnType());
    ReturnChecker returns = parts.functions.constructorReturns();
    IrStatement statements = parts.functions.lower(node.body(), returns, constructor.offset());
    return new Code.Generative(
        parameters, initializers, statements == null ? IrStatement.EMPTY : statements);
  }

  /**
   * In the body, the name of a declaring, {@code this.x} or {@code super.x} parameter means the
   * field.
   */
  private void hideInitializingParameters() {
    Scope all = parts.env.scope();
    parts.env.setScope(new Scope(all.parent()));
    for (ParameterElement parameter : constructor.parameters()) {
      Binding binding = all.lookupHere(parameter.declaredName());
      if (binding != null && !parameter.isInitializing() && !parameter.isSuper()) {
        parts.env.scope().bind(parameter.name(), binding);
      }
    }
  }

  private List<IrInitializer> initializers() {
    List<IrInitializer> lowered = new ArrayList<>();
    for (VariableElement field : PrimaryInitializers.fieldsOf(constructor)) {
      lowered.add(PrimaryInitializers.lower(parts, field));
    }
    for (ParameterElement parameter : constructor.parameters()) {
      VariableElement field = parameter.field();
      if (field != null) {
        lowered.add(new IrInitializer.Field(field, valueOf(parameter)));
      }
    }
    for (Initializer initializer : node.initializers()) {
      IrInitializer one = initializer(initializer);
      if (one != null) {
        lowered.add(one);
      }
    }
    boolean callsSuperImplicitly =
        constructor.superInitializer() == null
            && constructor.redirectingInitializer() == null
            && !constructor.isExternal();
    IrInitializer implicit = callsSuperImplicitly ? superCall(null) : null;
    if (implicit != null) {
      lowered.add(implicit);
    }
    return lowered;
  }

  private IrExpression valueOf(ParameterElement parameter) {
    return new IrExpression.Read(parameters.get(parameter.index()).variable());
  }

  /**
   * Null after an error. Those in the list's order and in its field names are reported elsewhere.
   */
  private @Nullable IrInitializer initializer(Initializer initializer) {
    if (initializer instanceof Initializer.FieldInitializer assignment) {
      FunctionElement getter =
          constructor.owner().instanceMember(parts.env.memberName(assignment.field().text()));
      VariableElement field = getter == null ? null : getter.variable();
      Typed value =
          parts.expressions.assigned(
              assignment.value(),
              field == null ? InvalidType.INSTANCE : constructor.view(field.type()));
      return field == null ? null : new IrInitializer.Field(field, value.code());
    }
    if (initializer instanceof Initializer.AssertInitializer assertion) {
      return new IrInitializer.Assert(
          parts.blocks.assertion(assertion.condition(), assertion.message()));
    }
    if (initializer instanceof Initializer.SuperInitializer call) {
      return superCall(call);
    }
    return redirection(
        (Initializer.RedirectingInitializer) initializer, (InterfaceType) constructor.returnType());
  }

  private IrInitializer.@Nullable Redirect redirection(
      Initializer.RedirectingInitializer written, InterfaceType type) {
    Call call =
        Call.of(
            parts.expressions,
            written.offset(),
            List.of(),
            written.arguments(),
            UnknownType.INSTANCE);
    MemberName name =
        written.name() == null ? MemberName.UNNAMED : parts.env.memberName(written.name().text());
    ConstructorElement target = type.element().constructor(name);
    if (target == null || target.isFactory()) {
      parts.invocations.invalid(call);
      parts.env.error(
          written.offset(),
          Kind.UNDEFINED_MEMBER,
          "'" + type.element().name() + "' has no such generative constructor.");
      return null;
    }
    if (!mayDelegateTo(target, call)) {
      return null;
    }
    recordDelegation(written.offset(), target, type, Naming.RECEIVER);
    InvocationInferrer.Applied applied =
        parts.invocations.infer(Callee.of(target, type.substitution().apply(target.type())), call);
    return applied.fits() ? new IrInitializer.Redirect(target, applied.arguments()) : null;
  }

  /** In an extension, a generative constructor only redirects, and so acts as a factory. */
  private Code injectedRedirection() {
    Initializer.RedirectingInitializer written = constructor.redirectingInitializer();
    IrExpression creation = IrExpression.INVALID;
    if (written != null && constructor.returnType() instanceof InterfaceType type) {
      IrInitializer.Redirect redirect = redirection(written, type);
      if (redirect != null
          && ConstructorDenotation.checkInvocable(
              parts.env, redirect.constructor(), written.offset())) {
        creation =
            new IrExpression.Call(
                new Target.Constructor(redirect.constructor(), type.arguments()),
                redirect.arguments());
      }
    }
    return new Code.Function(
        constructor.type(),
        parameters,
        new IrStatement.Return(creation),
        Code.Mode.SYNC,
        constructor.returnType());
  }

  private @Nullable IrInitializer superCall(Initializer.@Nullable SuperInitializer written) {
    ClassElement owner = (ClassElement) constructor.owner();
    InterfaceType supertype = owner.supertype();
    if (supertype == null || owner.isEnum()) {
      return null;
    }
    int offset = written == null ? constructor.offset() : written.offset();
    Arguments arguments = written == null ? new Arguments(offset, List.of()) : written.arguments();
    Call call =
        withSuperParameters(
            Call.of(parts.expressions, offset, List.of(), arguments, UnknownType.INSTANCE));
    ConstructorElement target = constructor.superConstructor();
    if (owner.hasInvalidSupertype() || call == null || target == null || target.isFactory()) {
      parts.invocations.invalid(
          Call.of(parts.expressions, offset, List.of(), arguments, UnknownType.INSTANCE));
      if (!owner.hasInvalidSupertype() && (target == null || target.isFactory())) {
        parts.env.error(
            offset,
            written == null ? Kind.INVALID_CONSTRUCTOR : Kind.UNDEFINED_MEMBER,
            "The superclass has no such generative constructor.");
      }
      return null;
    }
    if (!mayDelegateTo(target, call)) {
      return null;
    }
    if (written != null) {
      recordDelegation(offset, target, supertype, Naming.SUPER);
    }
    Callee callee =
        Callee.of(
            target, (FunctionType) constructor.view(supertype.substitution().apply(target.type())));
    if (written == null && parts.env.attempt(() -> parts.invocations.infer(callee, call)) == null) {
      parts.env.error(
          offset,
          Kind.INVALID_CONSTRUCTOR,
          "The implicit call of the superclass's constructor lacks arguments.");
      return null;
    }
    InvocationInferrer.Applied applied = parts.invocations.infer(callee, call);
    return applied.fits() ? new IrInitializer.Super(target, applied.arguments()) : null;
  }

  /**
   * The object's type is settled already, and a generic constructor may not be able to create it.
   */
  private boolean mayDelegateTo(ConstructorElement target, Call call) {
    if (target.isGeneric()) {
      parts.invocations.invalid(call);
      parts.env.error(
          call.offset(),
          Kind.INVALID_CONSTRUCTOR,
          "The generic constructor '"
              + target.qualifiedName()
              + "' cannot be the target of 'this' or 'super'.");
    }
    return !target.isGeneric();
  }

  private void recordDelegation(
      int offset, ConstructorElement target, InterfaceType type, Naming naming) {
    parts.env.uses().mark(offset, naming);
    parts.env.uses().markReceiver(offset, type);
    parts.env.uses().record(offset, target.memberName(), Access.DELEGATE, target, type);
  }

  /** Null if a super parameter has an error, which is reported with the signature. */
  private @Nullable Call withSuperParameters(Call call) {
    List<Actual> arguments = new ArrayList<>();
    for (ParameterElement parameter : constructor.parameters()) {
      if (!parameter.isSuper()) {
        continue;
      }
      if (parameter.superParameter() == null
          || (!parameter.isNamed() && call.positionalCount() > 0)) {
        return null;
      }
      // Its type is checked with the signature too.
      Typed value = new Typed(valueOf(parameter), NeverType.INSTANCE);
      arguments.add(
          Actual.inferred(
              parameter.isNamed() ? parameter.name() : null, parameter.offset(), value));
    }
    arguments.addAll(call.arguments());
    return new Call(call.offset(), List.of(), call.listOffset(), arguments, call.context());
  }
}
