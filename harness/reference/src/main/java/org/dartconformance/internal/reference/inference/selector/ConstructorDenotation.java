package org.dartconformance.internal.reference.inference.selector;

import java.util.List;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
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
import org.dartconformance.internal.reference.resolution.StaticReceiver;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.ShippedFeature;
import org.dartconformance.internal.reference.table.Access;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.Subtyping;

/**
 * A constructor, to be called (language specification, "Instance Creation") or torn off
 * (constructor tear-offs specification).
 */
public final class ConstructorDenotation extends Denotation {
  private final ConstantContexts constantContexts;
  private final WrittenTypes writtenTypes;
  private final InvocationInferrer invocations;
  private final ConstructorSignature signature;

  private final StaticReceiver receiver;

  ConstructorDenotation(
      ConstantContexts constantContexts,
      WrittenTypes writtenTypes,
      InvocationInferrer invocations,
      ValueSelectors valueSelectors,
      int offset,
      ConstructorSignature signature,
      StaticReceiver receiver) {
    super(valueSelectors, offset);
    this.constantContexts = constantContexts;
    this.writtenTypes = writtenTypes;
    this.invocations = invocations;
    this.signature = signature;
    this.receiver = receiver;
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
    return withTypeArguments(node.typeArguments());
  }

  /** {@code C.name<written>}, which only an injected or a generic constructor allows. */
  public Denotation withTypeArguments(List<TypeAnnotation> written) {
    ConstructorElement constructor = signature.constructor();
    if (!env.lookups().statics().takesTypeArguments(receiver, constructor)) {
      record(Access.CONSTRUCT, InvalidType.INSTANCE);
      return of(valueSelectors, offset, misplacedTypeArguments());
    }
    List<DartType> arguments =
        writtenTypes.typeArguments(written, constructor.typeVariables().size(), offset);
    ConstructorSignature instantiated = ConstructorSignature.instantiated(constructor, arguments);
    DartType wanted = ConstructorSignature.writtenType(receiver);
    DartType created = instantiated.type().returnType();
    if (!Subtyping.isSubtype(created, wanted)) {
      env.error(
          offset,
          Kind.TYPE_MISMATCH,
          "This creates a '" + created + "', which is not a '" + wanted + "'.");
    }
    return new ConstructorDenotation(
        constantContexts,
        writtenTypes,
        invocations,
        valueSelectors,
        offset,
        instantiated,
        receiver);
  }

  @Override
  public Denotation call(Call call) {
    if (!call.typeArguments().isEmpty()) {
      return withTypeArguments(call.typeArguments()).call(call.withoutTypeArguments());
    }
    return result(
        call,
        constantContexts.construction(
            call.offset(), call.context(), context -> create(call.in(context))));
  }

  /** Calls the constructor, in whatever constant context has been set up. */
  Typed create(Call call) {
    if (checkInvocable()) {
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

  /** The constructor with the arguments for its type variables, given those of its signature. */
  public Target.Constructor targetFor(List<DartType> inferred, int at) {
    InterfaceType written = receiver.type();
    if (written != null && signature.isNarrowerThan(receiver)) {
      // The written type must be regular-bounded, even though the object gets a subtype of it.
      writtenTypes.checkBounds(
          written.element().typeParameters(),
          ((InterfaceType) ConstructorSignature.writtenType(receiver)).arguments(),
          at);
      env.lookups().statics().seeNarrowerCreation(receiver, signature, offset, env.reporter());
    }
    ConstructorElement constructor = signature.constructor();
    List<DartType> arguments = signature.ownerArgumentsFor(inferred);
    if (BoundChecker.satisfies(signature.type().typeParameters(), inferred)) {
      writtenTypes.checkBounds(constructor.typeVariables(), arguments, at);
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
    // Outside an enum's list of values, its generative constructors count as undefined.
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
