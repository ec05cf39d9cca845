package org.dartconformance.internal.reference.inference;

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
import org.dartconformance.internal.reference.element.ExecutableElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.ParameterElement;
import org.dartconformance.internal.reference.element.Scope;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.ir.Code;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.IrParameter;
import org.dartconformance.internal.reference.ir.Variable;
import org.dartconformance.internal.reference.resolution.StaticReceiver;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.UnknownType;
import org.jspecify.annotations.Nullable;

/** The code of a function or a variable that a library or a container declares. */
final class MemberBodies {
  private MemberBodies() {}

  static Code.Function function(
      FunctionElement member, Declaration.FunctionDeclaration node, Findings findings) {
    Body body = new Body(Body.Site.of(member), node.parameters(), List.of(node.body()), findings);
    if (!member.isStatic()) {
      body.enterInstanceCode();
    }
    return function(body, member, node.body());
  }

  /** A function, or a factory with a body. */
  static Code.Function function(Body body, ExecutableElement member, FunctionBody code) {
    List<IrParameter> parameters = declareParameters(body, member);
    Results results = Results.declared(body, code.marker(), member.returnType(), member.offset());
    return results.function(
        member.type(), parameters, FunctionContext.lower(body, code, results, member.offset()));
  }

  /** Puts the parameters in a new scope. Duplicates have been reported with the signature. */
  static List<IrParameter> declareParameters(Body body, ExecutableElement member) {
    body.scope = new Scope(body.scope);
    List<IrParameter> parameters = new ArrayList<>(member.parameters().size());
    for (ParameterElement parameter : member.parameters()) {
      Parameter node = Objects.requireNonNull(parameter.declaration());
      Name name = Closures.nameOf(node);
      Local local = new Local(name);
      if (!body.locals.isWildcard(name)) {
        body.scope.declare(local);
      }
      boolean isFinal = node.has(Modifier.FINAL) || node.target() != Parameter.Target.LOCAL;
      Variable variable = body.locals.defineAssigned(local, parameter.type(), isFinal);
      Typed defaultValue = DefaultValues.of(parameter, body.findings());
      parameters.add(
          new IrParameter(
              variable,
              parameter.isNamed() ? parameter.name() : null,
              defaultValue == null ? null : defaultValue.code()));
    }
    return parameters;
  }

  /** A variable's initializer. The type is null if it is to be inferred from that. */
  static Typed initializer(
      VariableElement variable, Expression node, @Nullable DartType type, Findings findings) {
    Body body = new Body(Body.Site.of(variable), List.of(), List.of(node), findings);
    Supplier<Typed> inference =
        () -> type == null ? body.expressions.infer(node) : body.expressions.assigned(node, type);
    if (variable.isConst()) {
      return body.constants.implied(node.offset(), inference);
    }
    if (variable.isStatic()) {
      return inference.get();
    }
    if (variable.isLate()) {
      body.enterInstanceCode();
    }
    return body.constants.potential(inference);
  }

  /** The creation of an enum's value. */
  static Typed enumValue(VariableElement value, Declaration.EnumValue node, Findings findings) {
    Arguments arguments =
        node.arguments() != null ? node.arguments() : new Arguments(value.offset(), List.of());
    List<Expression> code = arguments.list().stream().map(Arguments.Argument::value).toList();
    Body body = new Body(Body.Site.of(value), List.of(), code, findings);
    ClassElement owner = (ClassElement) Objects.requireNonNull(value.container());
    StaticReceiver receiver =
        node.typeArguments().isEmpty()
            ? StaticReceiver.of(owner)
            : StaticReceiver.of(
                new InterfaceType(
                    owner,
                    body.typeArguments(
                        node.typeArguments(), owner.typeParameters().size(), value.offset())));
    MemberName name =
        node.constructorName() == null
            ? MemberName.UNNAMED
            : body.memberName(node.constructorName().text());
    Denotation found = new Creations(body).constructorOf(receiver, name, value.offset());
    Call call = Call.of(body, value.offset(), List.of(), arguments, UnknownType.INSTANCE);
    return body.constants.implied(
        value.offset(),
        () -> {
          Typed created =
              found instanceof ConstructorDenotation constructor
                  ? constructor.invoke(call)
                  : body.invocations.invalid(call);
          return created.code() instanceof IrExpression.Call creation
              ? created.withCode(
                  new IrExpression.EnumValue(value.enumIndex(), value.name(), creation))
              : created;
        });
  }
}
