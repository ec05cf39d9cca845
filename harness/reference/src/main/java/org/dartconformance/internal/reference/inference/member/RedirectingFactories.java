package org.dartconformance.internal.reference.inference.member;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dartconformance.internal.reference.ast.ConstructorReference;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.inference.context.CodeSite;
import org.dartconformance.internal.reference.inference.context.Findings;
import org.dartconformance.internal.reference.inference.selector.ConstructorDenotation;
import org.dartconformance.internal.reference.inference.selector.Denotation;
import org.dartconformance.internal.reference.ir.Code;
import org.dartconformance.internal.reference.ir.CodeSource;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.IrParameter;
import org.dartconformance.internal.reference.ir.IrStatement;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.table.Access;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.GenericInference;
import org.dartconformance.internal.reference.type.NamedParameter;
import org.dartconformance.internal.reference.type.Subtyping;

/** {@code factory C(...) = D.name;} (language specification, "Factories"). */
public final class RedirectingFactories {
  private RedirectingFactories() {}

  public static Code lower(
      ConstructorElement factory, ConstructorReference reference, Findings findings) {
    InferenceParts parts = new InferenceParts(CodeSite.of(factory), List.of(), List.of(), findings);
    Denotation named = parts.staticSelectors.denote(reference);
    if (!(named instanceof ConstructorDenotation target)) {
      // An ambiguous constructor is reported only when it is used.
      named.read();
      return invalid(factory, findings);
    }
    if (!target.checkInvocable()) {
      return invalid(factory, findings);
    }
    FunctionType generic = target.signature().type();
    List<DartType> arguments = inferTypeArguments(parts, generic, factory.type());
    parts.writtenTypes.checkBounds(generic.typeParameters(), arguments, reference.offset());
    FunctionType type = generic.instantiate(arguments);
    target.record(Access.DELEGATE, type.returnType());
    if (!Subtyping.isSubtype(type, factory.type())) {
      parts.env.error(
          reference.offset(),
          Kind.TYPE_MISMATCH,
          "The target's type '" + type + "' is not a subtype of '" + factory.type() + "'.");
      return invalid(factory, findings);
    }
    return new Code.Redirect(target.targetFor(arguments, reference.offset()));
  }

  /** As for a call of the target that passes on all the factory's parameters. */
  private static List<DartType> inferTypeArguments(
      InferenceParts parts, FunctionType target, FunctionType factory) {
    GenericInference inference =
        new GenericInference(target.typeParameters(), parts.env.features());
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
  public static Code invalid(ConstructorElement factory, Findings findings) {
    InferenceParts parts = new InferenceParts(CodeSite.of(factory), List.of(), List.of(), findings);
    List<IrParameter> parameters = MemberBodies.declareParameters(parts, factory);
    return new Code.Function(
        factory.type(),
        parameters,
        new IrStatement.Return(IrExpression.INVALID),
        Code.Mode.SYNC,
        factory.returnType());
  }

  /** Whether following the redirections from this factory leads back to it. */
  public static boolean isCyclic(ConstructorElement factory, CodeSource source) {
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
