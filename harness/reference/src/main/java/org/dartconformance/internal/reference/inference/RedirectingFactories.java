package org.dartconformance.internal.reference.inference;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dartconformance.internal.reference.ast.ConstructorReference;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.ir.Code;
import org.dartconformance.internal.reference.ir.CodeSource;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.IrParameter;
import org.dartconformance.internal.reference.ir.IrStatement;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.GenericInference;
import org.dartconformance.internal.reference.type.NamedParameter;
import org.dartconformance.internal.reference.type.Subtyping;

/** {@code factory C(...) = D.name;}. */
final class RedirectingFactories {
  private RedirectingFactories() {}

  static Code lower(ConstructorElement factory, ConstructorReference reference, Findings findings) {
    Body body = new Body(Body.Site.of(factory), List.of(), List.of(), findings);
    if (!(new Creations(body).denote(reference) instanceof ConstructorDenotation target)
        || !target.checkInvocable()) {
      return invalid(factory, findings);
    }
    FunctionType generic = target.signature.type();
    List<DartType> arguments = inferTypeArguments(body, generic, factory.type());
    body.checkBounds(generic.typeParameters(), arguments, reference.offset());
    FunctionType type = generic.instantiate(arguments);
    if (!Subtyping.isSubtype(type, factory.type())) {
      body.error(
          reference.offset(),
          Kind.TYPE_MISMATCH,
          "The target's type '" + type + "' is not a subtype of '" + factory.type() + "'.");
      return invalid(factory, findings);
    }
    return new Code.Redirect(target.targetFor(arguments, reference.offset()));
  }

  /** As for a call of the target that passes on all the factory's parameters. */
  private static List<DartType> inferTypeArguments(
      Body body, FunctionType target, FunctionType factory) {
    GenericInference inference = new GenericInference(target.typeParameters(), body.features);
    inference.constrainReturn(target.returnType(), factory.returnType());
    inference.partial();
    for (int i = 0; i < Math.min(factory.positional().size(), target.positional().size()); i++) {
      inference.constrainArgument(factory.positional().get(i), target.positional().get(i));
    }
    for (NamedParameter argument : factory.named()) {
      NamedParameter parameter = target.named(argument.name());
      if (parameter != null) {
        inference.constrainArgument(argument.type(), parameter.type());
      }
    }
    return inference.finish();
  }

  /** The code of a factory whose redirection has an error. */
  static Code invalid(ConstructorElement factory, Findings findings) {
    Body body = new Body(Body.Site.of(factory), List.of(), List.of(), findings);
    List<IrParameter> parameters = MemberBodies.declareParameters(body, factory);
    return new Code.Function(
        factory.type(),
        parameters,
        new IrStatement.Return(IrExpression.INVALID),
        Code.Mode.SYNC,
        factory.returnType());
  }

  /** Whether following the redirections from this factory leads back to it. */
  static boolean isCyclic(ConstructorElement factory, CodeSource source) {
    Set<ConstructorElement> seen = new HashSet<>();
    ConstructorElement next = factory;
    while (next.isRedirectingFactory()
        && seen.add(next)
        && source.codeOf(next) instanceof Code.Redirect redirect) {
      next = redirect.target().constructor();
      if (next == factory) {
        return true;
      }
    }
    return false;
  }
}
