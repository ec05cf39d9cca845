package org.dartconformance.internal.reference.inference;

import java.util.Objects;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.flow.Reference;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.Target;
import org.dartconformance.internal.reference.resolution.Failure;
import org.dartconformance.internal.reference.resolution.Formals;
import org.dartconformance.internal.reference.resolution.Resolution;
import org.dartconformance.internal.reference.resolution.SuperLookup;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.ShippedFeature;
import org.dartconformance.internal.reference.type.Covariance;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.DynamicType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.Hierarchy;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.Member;
import org.dartconformance.internal.reference.type.RecordType;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.type.UnknownType;
import org.jspecify.annotations.Nullable;

/** Reads and calls instance and extension members, once {@link MemberLookup} has found them. */
final class MemberAccess {
  private static final Resolution INVALID = new Resolution.Unchecked(InvalidType.INSTANCE);

  private final Body body;

  MemberAccess(Body body) {
    this.body = body;
  }

  /** Looks a member up for a use that is no call. A failure is reported, and is then invalid. */
  Resolution resolve(Receiver receiver, MemberName name, int offset) {
    return reported(lookUp(receiver, name), offset);
  }

  private Resolution lookUp(Receiver receiver, MemberName name) {
    if (receiver.extension() != null) {
      return receiver.extension().resolve(name);
    }
    DartType type = receiver.value().type();
    if (name.text().isEmpty() && type != InvalidType.INSTANCE) {
      return new Failure(
          Kind.UNDEFINED_MEMBER, "Only the name of a class can be followed by '.new'.");
    }
    return switch (receiver.search()) {
      case TYPE_AND_EXTENSIONS -> body.lookups.members().resolve(type, name);
      case TYPE_ALONE -> body.lookups.members().resolveInType(type, name);
      case SUPERCLASS ->
          SuperLookup.resolve((ClassElement) Objects.requireNonNull(body.container), name);
    };
  }

  private Resolution reported(Resolution resolution, int offset) {
    Resolution settled =
        resolution instanceof Resolution.Overloaded overloaded
            ? overloaded.ambiguity()
            : resolution;
    if (settled instanceof Failure failure) {
      body.error(offset, failure);
      return INVALID;
    }
    if (settled instanceof Resolution.OfExtension added) {
      body.checkStaticRequirements(added.extension(), offset);
    }
    return settled;
  }

  static boolean isInvalid(Resolution resolution) {
    return resolution instanceof Resolution.Unchecked unchecked
        && unchecked.type() == InvalidType.INSTANCE;
  }

  static @Nullable Member memberOf(Resolution resolution) {
    if (resolution instanceof Resolution.Instance instance) {
      return instance.member();
    }
    return resolution instanceof Resolution.OfExtension added ? added.member() : null;
  }

  /** How the interpreter gets to the member. */
  static Target targetOf(Receiver receiver, Resolution resolution, MemberName name) {
    IrExpression code = receiver.value().code();
    if (resolution instanceof Resolution.OfExtension added) {
      return new Target.Extension(
          code, added.member().element(), added.extension().typeArguments());
    }
    if (resolution instanceof Resolution.Instance instance
        && instance.member().element().container() instanceof ClassElement owner
        && owner.isExtensionType()) {
      InterfaceType declaring =
          Objects.requireNonNull(Hierarchy.asInstanceOf(receiver.value().type(), owner));
      return new Target.Extension(code, instance.member().element(), declaring.arguments());
    }
    if (receiver.isSuper()) {
      return new Target.Super(name);
    }
    return resolution instanceof Resolution.Unchecked
        ? new Target.Dynamic(code, name)
        : new Target.Virtual(code, name);
  }

  /** Reads a getter, or tears off a method. */
  Typed read(Receiver receiver, MemberName name, int offset) {
    return read(receiver, resolve(receiver, name, offset), name);
  }

  Typed read(Receiver receiver, Resolution resolution, MemberName name) {
    if (isInvalid(resolution)) {
      return Typed.INVALID;
    }
    IrExpression code = new IrExpression.Get(targetOf(receiver, resolution, name));
    if (resolution instanceof Resolution.Unchecked unchecked) {
      return new Typed(code, unchecked.type());
    }
    if (resolution instanceof Resolution.Structural structural) {
      return new Typed(code, structural.type());
    }
    Member member = Objects.requireNonNull(memberOf(resolution));
    FunctionElement element = member.element();
    Typed value = new Typed(code, member.readType());
    value =
        Covariance.needsCallerCheck(element) || hasCovariantBound(element)
            ? checked(value, receiver, element)
            : value;
    Reference owner = receiver.value().reference();
    if (owner == null
        || !body.features.has(ShippedFeature.FIELD_PROMOTION)
        || !FieldPromotion.isPromotable(member.element())) {
      return value;
    }
    Reference field =
        body.flow.field(owner, receiver.isSuper() ? "super." + name : name.text(), value.type());
    return new Typed(value.code(), body.flow.typeOf(field), field, null);
  }

  /** Adds the caller's covariance check, which {@code this} does not need. */
  private Typed checked(Typed result, Receiver receiver, FunctionElement member) {
    if (result.code() == IrExpression.INVALID || body.isSelf(receiver.value())) {
      return result;
    }
    return result.withCode(
        new IrExpression.CovarianceCheck(result.code(), result.type(), member.name()));
  }

  /** Whether the type of the method's tear-off has a bound that varies with the receiver. */
  private static boolean hasCovariantBound(FunctionElement method) {
    if (method.container() instanceof ClassElement owner && !owner.isExtensionType()) {
      for (TypeParameterElement parameter : method.typeParameters()) {
        if (Types.mentions(parameter.bound(), owner.typeParameters())) {
          return true;
        }
      }
    }
    return false;
  }

  /** Calls a method or an operator, or what a getter gives. */
  Typed call(Receiver receiver, MemberName name, Call call) {
    return call(receiver, reported(lookUpForCall(receiver, name, call), call.offset()), name, call);
  }

  private Resolution lookUpForCall(Receiver receiver, MemberName name, Call call) {
    Resolution resolution = lookUp(receiver, name);
    if (resolution instanceof Resolution.Overloaded overloaded) {
      Call alone = call.in(UnknownType.INSTANCE);
      return overloaded
          .choice()
          .apply(candidate -> body.attempt(() -> call(receiver, candidate, name, alone).type()));
    }
    if (resolution instanceof Resolution.Instance ofObject
        && Types.resolveToBound(receiver.value().type()) == DynamicType.INSTANCE
        && ofObject.member().element().isMethod()
        && !hasShapeFor(ofObject.member(), call)) {
      return new Resolution.Unchecked(DynamicType.INSTANCE);
    }
    return resolution;
  }

  private static boolean hasShapeFor(Member member, Call call) {
    int count = member.type().positional().size();
    return call.typeArguments().isEmpty()
        && call.arguments().size() == count
        && call.positionalCount() == count;
  }

  private Typed call(Receiver receiver, Resolution resolution, MemberName name, Call call) {
    if (isInvalid(resolution)) {
      return body.invocations.invalid(call);
    }
    Target target = targetOf(receiver, resolution, name);
    if (resolution instanceof Resolution.Unchecked unchecked) {
      return new Typed(
          new IrExpression.Call(target, body.invocations.unchecked(call)), unchecked.type());
    }
    Member member = memberOf(resolution);
    if (member == null || !member.element().isMethod()) {
      return callGetter(receiver, resolution, name, call);
    }
    // The parser has reported an operator that is declared with the wrong number of parameters.
    if (name.isOperator() && member.type().positional().size() != call.arguments().size()) {
      return body.invocations.invalid(call);
    }
    Callee callee = Callee.of(member.element(), member.type());
    if (NumericTyping.appliesTo(member.element())) {
      return new NumericTyping(body, receiver.value().type(), name).call(target, callee, call);
    }
    Typed result = body.invocations.call(target, callee, call);
    return Covariance.needsCallerCheck(member.element())
        ? checked(result, receiver, member.element())
        : result;
  }

  /** As in Dart's implementations, a class's getter runs after the arguments of the call. */
  private Typed callGetter(Receiver receiver, Resolution resolution, MemberName name, Call call) {
    boolean isVirtual =
        resolution instanceof Resolution.Instance
            && targetOf(receiver, resolution, name) instanceof Target.Virtual;
    if (!isVirtual || call.arguments().isEmpty()) {
      return callValue(
          body.expressions.settle(read(receiver, resolution, name), call.offset()), call);
    }
    Temporaries temporaries = new Temporaries(body);
    Typed function = read(receiver.with(temporaries.hold(receiver.value())), resolution, name);
    Call hoisted =
        call.withInference(
            (argument, context) ->
                argument.functionLiteral() != null
                    ? argument.infer(context)
                    : temporaries.hold(argument.infer(context)));
    return temporaries.around(callValue(function, hoisted));
  }

  /** Calls a value: a function, or an object with a {@code call} method. */
  Typed callValue(Typed function, Call call) {
    return callImplicitly(Receiver.of(function), call);
  }

  /** {@code receiver(arguments)}. */
  Typed callImplicitly(Receiver receiver, Call call) {
    Typed function = receiver.value();
    Resolution resolution = lookUpForCall(receiver, MemberName.CALL, call);
    if (resolution instanceof Resolution.Structural structural
        && !(Types.resolveToBound(function.type()) instanceof RecordType)) {
      return structural.type() instanceof FunctionType type
          ? body.invocations.apply(function.code(), new Callee(type, Formals.UNKNOWN), call)
          : applyUnchecked(function, DynamicType.INSTANCE, call);
    }
    if (resolution instanceof Resolution.Unchecked unchecked && !isInvalid(resolution)) {
      return applyUnchecked(function, unchecked.type(), call);
    }
    Member member = memberOf(resolution);
    if (resolution instanceof Resolution.Structural
        || (member != null && !member.element().isMethod())) {
      resolution =
          new Failure(
              Kind.NOT_CALLABLE, "The 'call' of '" + function.type() + "' is not a method.");
    } else if (resolution instanceof Failure failure && failure.kind() == Kind.UNDEFINED_MEMBER) {
      resolution =
          new Failure(
              Kind.NOT_CALLABLE, "A value of type '" + function.type() + "' cannot be called.");
    }
    return call(receiver, reported(resolution, call.listOffset()), MemberName.CALL, call);
  }

  private Typed applyUnchecked(Typed function, DartType type, Call call) {
    return new Typed(
        new IrExpression.Apply(function.code(), body.invocations.unchecked(call), true), type);
  }
}
