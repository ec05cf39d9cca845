package org.dartconformance.internal.reference.inference.selector;

import java.util.List;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.inference.access.Assignable;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.ConstantContexts;
import org.dartconformance.internal.reference.inference.context.Temporaries;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.invocation.Call;
import org.dartconformance.internal.reference.inference.invocation.Callee;
import org.dartconformance.internal.reference.inference.invocation.InvocationInferrer;
import org.dartconformance.internal.reference.inference.typing.WrittenTypes;
import org.dartconformance.internal.reference.ir.IrArguments;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.Target;
import org.dartconformance.internal.reference.library.BoundChecker;
import org.dartconformance.internal.reference.resolution.ConstructorSignature;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.ShippedFeature;
import org.dartconformance.internal.reference.table.Access;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InvalidType;

/**
 * A constructor, to be called (language specification, "Instance Creation") or torn off
 * (constructor tear-offs specification).
 */
public final class ConstructorDenotation extends Denotation {
  private final ConstantContexts constantContexts;
  private final WrittenTypes writtenTypes;
  private final InvocationInferrer invocations;
  private final ConstructorSignature signature;

  /**
   * Whether type arguments may follow the name, as they do in {@code E.name<T>} for an extension.
   */
  private final boolean takesTypeArguments;

  ConstructorDenotation(
      ConstantContexts constantContexts,
      WrittenTypes writtenTypes,
      InvocationInferrer invocations,
      ValueSelectors valueSelectors,
      int offset,
      ConstructorSignature signature,
      boolean takesTypeArguments) {
    super(valueSelectors, offset);
    this.constantContexts = constantContexts;
    this.writtenTypes = writtenTypes;
    this.invocations = invocations;
    this.signature = signature;
    this.takesTypeArguments = takesTypeArguments;
  }

  public ConstructorSignature signature() {
    return signature;
  }

  @Override
  public Typed read() {
    record(Access.TEAR_OFF, signature.type());
    if (!env.features().has(ShippedFeature.CONSTRUCTOR_TEAROFFS)) {
      return env.error(
          offset, Kind.UNDEFINED_MEMBER, "Before Dart 2.15, a constructor cannot be torn off.");
    }
    if (!checkInvocable()) {
      return Typed.INVALID;
    }
    Target.Constructor target =
        targetFor(TypeParameterElement.typesOf(signature.type().typeParameters()), offset);
    return new Typed(
        new IrExpression.ConstructorTearOff(target, signature.type()), signature.type());
  }

  @Override
  public Denotation instantiate(Expression.Instantiation node) {
    return takesTypeArguments
        ? super.instantiate(node)
        : of(valueSelectors, offset, misplacedTypeArguments());
  }

  @Override
  public Denotation call(Call call) {
    return result(
        call,
        constantContexts.construction(
            call.offset(), call.context(), context -> create(call.in(context))));
  }

  /** Calls the constructor, in whatever constant context has been set up. */
  Typed create(Call call) {
    if (!call.typeArguments().isEmpty() && !takesTypeArguments) {
      misplacedTypeArguments();
    } else if (checkInvocable()) {
      return invoke(call);
    }
    record(Access.CONSTRUCT, InvalidType.INSTANCE);
    return invocations.invalid(call);
  }

  /** Calls the constructor, even a generative one of an enum. */
  public Typed invoke(Call call) {
    InvocationInferrer.Applied applied =
        invocations.infer(Callee.of(signature.constructor(), signature.type()), call);
    record(Access.CONSTRUCT, applied.type());
    if (!applied.fits()) {
      return new Typed(IrExpression.INVALID, applied.type());
    }
    Target target = targetFor(applied.arguments().types(), call.offset());
    return new Typed(
        new IrExpression.Call(target, new IrArguments(List.of(), applied.arguments().values())),
        applied.type());
  }

  /** Enters this use in the resolution table. */
  public void record(Access access, DartType type) {
    ConstructorElement constructor = signature.constructor();
    env.uses().record(offset, constructor.memberName(), access, constructor, type);
  }

  /** The constructor with its owner's type arguments, given those of its signature. */
  public Target.Constructor targetFor(List<DartType> inferred, int at) {
    ConstructorElement constructor = signature.constructor();
    List<DartType> arguments = signature.ownerArgumentsFor(inferred);
    if (BoundChecker.satisfies(signature.type().typeParameters(), inferred)) {
      writtenTypes.checkBounds(constructor.owner().typeParameters(), arguments, at);
    }
    return new Target.Constructor(constructor, arguments);
  }

  /** Reports a generative constructor of an abstract class or an enum. */
  public boolean checkInvocable() {
    return checkInvocable(env, signature.constructor(), offset);
  }

  public static boolean checkInvocable(
      CodeEnvironment env, ConstructorElement constructor, int offset) {
    if (constructor.isInvocable()) {
      return true;
    }
    // Only the list of values may call an enum's generative constructor, so elsewhere it is
    // missing.
    boolean isEnum = constructor.owner() instanceof ClassElement owner && owner.isEnum();
    env.error(
        offset,
        isEnum ? Kind.UNDEFINED_MEMBER : Kind.ABSTRACT_INSTANTIATION,
        "'" + constructor.owner().name() + "' cannot be instantiated.");
    return false;
  }

  @Override
  public Assignable asTarget(Temporaries temporaries, boolean isAlsoRead) {
    env.error(offset, Kind.UNDEFINED_MEMBER, "A constructor has no setter.");
    return Assignable.INVALID;
  }

  private Typed misplacedTypeArguments() {
    return env.error(
        offset,
        Kind.TYPE_ARGUMENTS,
        "Type arguments go after the name of the class, not of the constructor.");
  }
}
