package org.dartconformance.internal.reference.inference.member;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.dartconformance.internal.reference.ast.Arguments;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.FunctionBody;
import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.ast.Name;
import org.dartconformance.internal.reference.ast.Parameter;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.ParameterElement;
import org.dartconformance.internal.reference.element.Scope;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.inference.context.CodeSite;
import org.dartconformance.internal.reference.inference.context.Findings;
import org.dartconformance.internal.reference.inference.context.Local;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.invocation.Call;
import org.dartconformance.internal.reference.inference.selector.ConstructorDenotation;
import org.dartconformance.internal.reference.inference.selector.Denotation;
import org.dartconformance.internal.reference.inference.statement.ReturnChecker;
import org.dartconformance.internal.reference.ir.Code;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.IrParameter;
import org.dartconformance.internal.reference.ir.Variable;
import org.dartconformance.internal.reference.resolution.StaticReceiver;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.UnknownType;
import org.jspecify.annotations.Nullable;

/** The code of a function or a variable that a library or a container declares. */
public final class MemberBodies {
  private MemberBodies() {}

  public static Code.Function function(
      FunctionElement member, Declaration.FunctionDeclaration node, Findings findings) {
    InferenceParts parts =
        new InferenceParts(CodeSite.of(member), node.parameters(), List.of(node.body()), findings);
    if (!member.isStatic()) {
      parts.env.enterInstanceCode();
    }
    return function(parts, member, node.body());
  }

  /** A factory with a body. */
  public static Code.Function factory(
      ConstructorElement member, Declaration.ConstructorDeclaration node, Findings findings) {
    InferenceParts parts =
        new InferenceParts(CodeSite.of(member), node.parameters(), List.of(node.body()), findings);
    return function(parts, member, node.body());
  }

  private static Code.Function function(
      InferenceParts parts, ExecutableElement member, FunctionBody code) {
    List<IrParameter> parameters = declareParameters(parts, member);
    ReturnChecker returns =
        parts.functions.declaredReturns(code.marker(), member.returnType(), member.offset());
    return returns.function(
        member.type(), parameters, parts.functions.lower(code, returns, member.offset()));
  }

  /** Puts the parameters in a new scope. Duplicates have been reported with the signature. */
  static List<IrParameter> declareParameters(InferenceParts parts, ExecutableElement member) {
    parts.env.setScope(new Scope(parts.env.scope()));
    List<IrParameter> parameters = new ArrayList<>(member.parameters().size());
    for (ParameterElement parameter : member.parameters()) {
      Variable variable = declare(parts, parameter);
      Typed defaultValue = DefaultValues.of(parameter, parts.env.findings());
      parameters.add(
          new IrParameter(
              variable,
              parameter.isNamed() ? parameter.name() : null,
              defaultValue == null ? null : defaultValue.code()));
    }
    return parameters;
  }

  static Variable declare(InferenceParts parts, ParameterElement parameter) {
    Parameter node = Objects.requireNonNull(parameter.declaration());
    Name name = node.nameOrMissing();
    Local local = new Local(name);
    if (!parts.locals.isWildcard(name)) {
      parts.env.scope().declare(local);
    }
    boolean isFinal = node.has(Modifier.FINAL) || node.target() != Parameter.Target.LOCAL;
    return parts.locals.defineAssigned(local, parameter.type(), isFinal);
  }

  /** A variable's initializer. The type is null if it is to be inferred from that. */
  public static Typed initializer(
      VariableElement variable, Expression node, @Nullable DartType type, Findings findings) {
    InferenceParts parts =
        new InferenceParts(CodeSite.of(variable), List.of(), List.of(node), findings);
    Supplier<Typed> inference =
        () -> type == null ? parts.expressions.infer(node) : parts.expressions.assigned(node, type);
    if (variable.isConst()) {
      return parts.constantContexts.implied(node.offset(), inference);
    }
    if (variable.isStatic()) {
      return inference.get();
    }
    if (variable.isLate()) {
      parts.env.enterInstanceCode();
    }
    return parts.constantContexts.potential(inference);
  }

  /** The creation of an enum's value. */
  public static Typed enumValue(
      VariableElement value, Declaration.EnumValue node, Findings findings) {
    Arguments arguments =
        node.arguments() != null ? node.arguments() : new Arguments(value.offset(), List.of());
    List<Expression> code = arguments.list().stream().map(Arguments.Argument::value).toList();
    InferenceParts parts = new InferenceParts(CodeSite.of(value), List.of(), code, findings);
    ClassElement owner = (ClassElement) Objects.requireNonNull(value.container());
    StaticReceiver receiver =
        node.typeArguments().isEmpty()
            ? StaticReceiver.of(owner)
            : StaticReceiver.of(
                new InterfaceType(
                    owner,
                    parts.writtenTypes.typeArguments(
                        node.typeArguments(), owner.typeParameters().size(), value.offset())));
    MemberName name =
        node.constructorName() == null
            ? MemberName.UNNAMED
            : parts.env.memberName(node.constructorName().text());
    Denotation named = parts.staticSelectors.constructorOf(receiver, name, value.offset());
    Denotation found =
        named instanceof ConstructorDenotation generic && !node.constructorTypeArguments().isEmpty()
            ? generic.withTypeArguments(node.constructorTypeArguments())
            : named;
    if (found instanceof ConstructorDenotation constructor
        && constructor.signature().constructor().isFactory()
        && constructor.signature().constructor().isConst()) {
      parts.env.error(
          value.offset(),
          Kind.INVALID_CONSTRUCTOR,
          "An enum value cannot be created by a factory constructor.");
    }
    Call call =
        Call.of(parts.expressions, value.offset(), List.of(), arguments, UnknownType.INSTANCE);
    return parts.constantContexts.implied(
        value.offset(),
        () -> {
          Typed created =
              found instanceof ConstructorDenotation constructor
                  ? constructor.invoke(call)
                  : parts.invocations.invalid(call);
          return created.code() instanceof IrExpression.Call creation
              ? created.withCode(
                  new IrExpression.EnumValue(value.enumIndex(), value.name(), creation))
              : created;
        });
  }
}
