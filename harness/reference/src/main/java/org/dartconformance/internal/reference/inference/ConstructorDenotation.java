package org.dartconformance.internal.reference.inference;

import java.util.List;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.ir.IrArguments;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.Target;
import org.dartconformance.internal.reference.library.BoundChecker;
import org.dartconformance.internal.reference.resolution.ConstructorSignature;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.DartType;

/** A constructor, to be called or torn off. */
final class ConstructorDenotation extends Denotation {
  final ConstructorSignature signature;

  /**
   * Whether type arguments may follow the name, as they do in {@code E.name<T>} for an extension.
   */
  private final boolean takesTypeArguments;

  ConstructorDenotation(
      Body body, int offset, ConstructorSignature signature, boolean takesTypeArguments) {
    super(body, offset);
    this.signature = signature;
    this.takesTypeArguments = takesTypeArguments;
  }

  @Override
  Typed read() {
    if (!checkInvocable()) {
      return Typed.INVALID;
    }
    Target.Constructor target =
        targetFor(TypeParameterElement.typesOf(signature.type().typeParameters()), offset);
    return new Typed(
        new IrExpression.ConstructorTearOff(target, signature.type()), signature.type());
  }

  @Override
  Denotation instantiate(Expression.Instantiation node) {
    return takesTypeArguments
        ? super.instantiate(node)
        : of(body, offset, misplacedTypeArguments());
  }

  @Override
  Denotation call(Call call) {
    return result(
        call,
        body.constants.construction(
            call.offset(), call.context(), context -> create(call.in(context))));
  }

  /** Calls the constructor, in whatever constant context has been set up. */
  Typed create(Call call) {
    if (!call.typeArguments().isEmpty() && !takesTypeArguments) {
      misplacedTypeArguments();
    } else if (checkInvocable()) {
      return invoke(call);
    }
    return body.invocations.invalid(call);
  }

  /** Calls the constructor, even a generative one of an enum. */
  Typed invoke(Call call) {
    Invocations.Applied applied =
        body.invocations.infer(Callee.of(signature.constructor(), signature.type()), call);
    if (!applied.fits()) {
      return new Typed(IrExpression.INVALID, applied.type());
    }
    Target target = targetFor(applied.arguments().types(), call.offset());
    return new Typed(
        new IrExpression.Call(target, new IrArguments(List.of(), applied.arguments().values())),
        applied.type());
  }

  /** The constructor with its owner's type arguments, given those of its signature. */
  Target.Constructor targetFor(List<DartType> inferred, int at) {
    ConstructorElement constructor = signature.constructor();
    List<DartType> arguments = signature.ownerArgumentsFor(inferred);
    if (BoundChecker.satisfies(signature.type().typeParameters(), inferred)) {
      body.checkBounds(constructor.owner().typeParameters(), arguments, at);
    }
    return new Target.Constructor(constructor, arguments);
  }

  /** Reports a generative constructor of an abstract class or an enum. */
  boolean checkInvocable() {
    return checkInvocable(body, signature.constructor(), offset);
  }

  static boolean checkInvocable(Body body, ConstructorElement constructor, int offset) {
    if (constructor.isInvocable()) {
      return true;
    }
    // Outside its list of values, an enum is as if it had no generative constructor.
    boolean isEnum = constructor.owner() instanceof ClassElement owner && owner.isEnum();
    body.error(
        offset,
        isEnum ? Kind.UNDEFINED_MEMBER : Kind.ABSTRACT_INSTANTIATION,
        "'" + constructor.owner().name() + "' cannot be instantiated.");
    return false;
  }

  @Override
  Assignable asTarget(Temporaries temporaries, boolean isAlsoRead) {
    body.error(offset, Kind.UNDEFINED_MEMBER, "A constructor has no setter.");
    return Assignable.INVALID;
  }

  private Typed misplacedTypeArguments() {
    return body.error(
        offset,
        Kind.TYPE_ARGUMENTS,
        "Type arguments go after the name of the class, not of the constructor.");
  }
}
