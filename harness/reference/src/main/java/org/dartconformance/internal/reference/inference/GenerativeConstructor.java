package org.dartconformance.internal.reference.inference;

import java.util.ArrayList;
import java.util.List;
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
import org.dartconformance.internal.reference.ir.Code;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.IrInitializer;
import org.dartconformance.internal.reference.ir.IrParameter;
import org.dartconformance.internal.reference.ir.IrStatement;
import org.dartconformance.internal.reference.ir.Target;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.NeverType;
import org.dartconformance.internal.reference.type.UnknownType;
import org.jspecify.annotations.Nullable;

/** The initializers and body of one generative constructor. */
final class GenerativeConstructor {
  private final Body body;
  private final ConstructorElement constructor;
  private final Declaration.ConstructorDeclaration node;
  private final List<IrParameter> parameters;

  GenerativeConstructor(
      ConstructorElement constructor, Declaration.ConstructorDeclaration node, Findings findings) {
    this.constructor = constructor;
    this.node = node;
    List<Node> code = new ArrayList<>(node.initializers());
    code.add(node.body());
    body = new Body(Body.Site.of(constructor), node.parameters(), code, findings);
    parameters = MemberBodies.declareParameters(body, constructor);
  }

  Code lower() {
    if (constructor.owner() instanceof ExtensionElement) {
      return body.constants.potential(this::injectedRedirection);
    }
    List<IrInitializer> initializers = body.constants.potential(this::initializers);
    hideInitializingParameters();
    body.enterInstanceCode();
    Results results = Results.ofGenerativeConstructor(body);
    IrStatement statements =
        FunctionContext.lower(body, node.body(), results, constructor.offset());
    return new Code.Generative(
        parameters, initializers, statements == null ? IrStatement.EMPTY : statements);
  }

  /** In the body, the name of a {@code this.x} or {@code super.x} parameter means the field. */
  private void hideInitializingParameters() {
    Scope all = body.scope;
    body.scope = new Scope(all.parent());
    for (ParameterElement parameter : constructor.parameters()) {
      Binding binding = all.lookupHere(parameter.name());
      if (binding != null && !parameter.isInitializing() && !parameter.isSuper()) {
        body.scope.bind(parameter.name(), binding);
      }
    }
  }

  private List<IrInitializer> initializers() {
    List<IrInitializer> lowered = new ArrayList<>();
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
          constructor.owner().instanceMember(body.memberName(assignment.field().text()));
      VariableElement field = getter == null ? null : getter.variable();
      Typed value =
          body.expressions.assigned(
              assignment.value(), field == null ? InvalidType.INSTANCE : field.type());
      return field == null ? null : new IrInitializer.Field(field, value.code());
    }
    if (initializer instanceof Initializer.AssertInitializer assertion) {
      return new IrInitializer.Assert(
          body.statements.assertion(assertion.condition(), assertion.message()));
    }
    if (initializer instanceof Initializer.SuperInitializer call) {
      return superCall(call);
    }
    return redirection(
        (Initializer.RedirectingInitializer) initializer,
        ((ClassElement) constructor.owner()).thisType());
  }

  private IrInitializer.@Nullable Redirect redirection(
      Initializer.RedirectingInitializer written, InterfaceType type) {
    Call call =
        Call.of(body, written.offset(), List.of(), written.arguments(), UnknownType.INSTANCE);
    MemberName name =
        written.name() == null ? MemberName.UNNAMED : body.memberName(written.name().text());
    ConstructorElement target = type.element().constructor(name);
    if (target == null || target.isFactory()) {
      body.invocations.invalid(call);
      body.error(
          written.offset(),
          Kind.UNDEFINED_MEMBER,
          "'" + type.element().name() + "' has no such generative constructor.");
      return null;
    }
    Invocations.Applied applied =
        body.invocations.infer(Callee.of(target, type.substitution().apply(target.type())), call);
    return applied.fits() ? new IrInitializer.Redirect(target, applied.arguments()) : null;
  }

  /** In an extension, a generative constructor only redirects, and so acts as a factory. */
  private Code injectedRedirection() {
    Initializer.RedirectingInitializer written = constructor.redirectingInitializer();
    IrExpression creation = IrExpression.INVALID;
    if (written != null && constructor.owner().thisType() instanceof InterfaceType type) {
      IrInitializer.Redirect redirect = redirection(written, type);
      if (redirect != null
          && ConstructorDenotation.checkInvocable(body, redirect.constructor(), written.offset())) {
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
        withSuperParameters(Call.of(body, offset, List.of(), arguments, UnknownType.INSTANCE));
    ConstructorElement target = constructor.superConstructor();
    if (owner.hasInvalidSupertype() || call == null || target == null || target.isFactory()) {
      body.invocations.invalid(Call.of(body, offset, List.of(), arguments, UnknownType.INSTANCE));
      if (!owner.hasInvalidSupertype() && (target == null || target.isFactory())) {
        body.error(
            offset,
            written == null ? Kind.INVALID_CONSTRUCTOR : Kind.UNDEFINED_MEMBER,
            "The superclass has no such generative constructor.");
      }
      return null;
    }
    Callee callee = Callee.of(target, supertype.substitution().apply(target.type()));
    if (written == null && body.attempt(() -> body.invocations.infer(callee, call)) == null) {
      body.error(
          offset,
          Kind.INVALID_CONSTRUCTOR,
          "The implicit call of the superclass's constructor lacks arguments.");
      return null;
    }
    Invocations.Applied applied = body.invocations.infer(callee, call);
    return applied.fits() ? new IrInitializer.Super(target, applied.arguments()) : null;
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
