package org.dartconformance.internal.reference.inference.access;

import java.util.Objects;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.flow.PromotionTarget;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.Temporaries;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.invocation.Call;
import org.dartconformance.internal.reference.inference.invocation.Callee;
import org.dartconformance.internal.reference.inference.invocation.InvocationInferrer;
import org.dartconformance.internal.reference.inference.invocation.NumericTyping;
import org.dartconformance.internal.reference.inference.typing.ExpressionInferrer;
import org.dartconformance.internal.reference.inference.typing.WrittenTypes;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.Target;
import org.dartconformance.internal.reference.resolution.Failure;
import org.dartconformance.internal.reference.resolution.Formals;
import org.dartconformance.internal.reference.resolution.Resolution;
import org.dartconformance.internal.reference.resolution.SuperLookup;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.ShippedFeature;
import org.dartconformance.internal.reference.table.Access;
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

/**
 * Reads and calls instance and extension members, once {@code MemberLookup} has found them
 * (language specification, "Member Invocations").
 */
public final class MemberAccess {

  private final CodeEnvironment env;
  private final WrittenTypes writtenTypes;
  private final ExpressionInferrer expressions;
  private final InvocationInferrer invocations;

  public MemberAccess(
      CodeEnvironment env,
      WrittenTypes writtenTypes,
      ExpressionInferrer expressions,
      InvocationInferrer invocations) {
    this.env = env;
    this.writtenTypes = writtenTypes;
    this.expressions = expressions;
    this.invocations = invocations;
  }

  /** Looks a member up for a use that is no call. A failure is reported, and is then invalid. */
  public Resolution resolve(Receiver receiver, MemberName name, int offset) {
    return reported(receiver, lookUp(receiver, name), offset);
  }

  /** Looks up a setter or {@code []=}. */
  public Resolution resolveWrite(Receiver receiver, MemberName name, int offset) {
    Resolution resolution = resolve(receiver, name, offset);
    if (env.uses().isOn()) {
      Member member = resolution.declaredMember();
      DartType unchecked = isInvalid(resolution) ? InvalidType.INSTANCE : DynamicType.INSTANCE;
      DartType type =
          member == null ? unchecked : Callee.parameterType(member.type(), name.isSetter() ? 0 : 1);
      MemberUses.record(
          env.uses(),
          receiver,
          name,
          offset,
          name.isSetter() ? Access.WRITE : Access.INDEX_WRITE,
          resolution,
          type);
    }
    return resolution;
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
      case TYPE_AND_EXTENSIONS -> env.lookups().members().resolve(type, name);
      case TYPE_ALONE -> env.lookups().members().resolveInType(type, name);
      case SUPERCLASS -> SuperLookup.resolve((InterfaceType) type, name);
    };
  }

  private Resolution reported(Receiver receiver, Resolution resolution, int offset) {
    Resolution settled =
        resolution instanceof Resolution.Overloaded overloaded
            ? overloaded.ambiguity()
            : resolution;
    if (settled instanceof Failure failure) {
      settled = env.doubted(failure);
      env.error(offset, (Failure) settled);
    }
    if (settled instanceof Resolution.OfExtension added) {
      writtenTypes.checkStaticRequirements(
          added.extension().element(), added.extension().typeArguments(), offset);
    } else if (settled instanceof Resolution.Instance instance
        && instance.member().element().container() instanceof ClassElement owner
        && owner.isExtensionType()) {
      writtenTypes.checkStaticRequirements(
          owner,
          Objects.requireNonNull(Hierarchy.asInstanceOf(receiver.value().type(), owner))
              .arguments(),
          offset);
    }
    return settled;
  }

  public static boolean isInvalid(Resolution resolution) {
    return resolution instanceof Failure
        || (resolution instanceof Resolution.Unchecked unchecked
            && unchecked.type() == InvalidType.INSTANCE);
  }

  /** How the interpreter gets to the member. */
  public static Target targetOf(Receiver receiver, Resolution resolution, MemberName name) {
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
  public Typed read(Receiver receiver, MemberName name, int offset) {
    return read(receiver, resolve(receiver, name, offset), name, offset);
  }

  public Typed read(Receiver receiver, Resolution resolution, MemberName name, int offset) {
    Typed value = valueOf(receiver, resolution, name);
    Access access = isMethod(resolution) ? Access.TEAR_OFF : Access.READ;
    MemberUses.record(env.uses(), receiver, name, offset, access, resolution, value.type());
    return value;
  }

  /** Tears off {@code call} where the source does not name it. */
  public Typed tearOffCall(Receiver receiver, int offset) {
    Resolution resolution = resolve(receiver, MemberName.CALL, offset);
    Typed value = valueOf(receiver, resolution, MemberName.CALL);
    MemberUses.record(
        env.uses(),
        receiver,
        MemberName.CALL,
        offset,
        Access.IMPLICIT_TEAR_OFF,
        resolution,
        value.type());
    return value;
  }

  private static boolean isMethod(Resolution resolution) {
    Member member = resolution.declaredMember();
    return member != null && member.element().isMethod();
  }

  private Typed valueOf(Receiver receiver, Resolution resolution, MemberName name) {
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
    Member member = Objects.requireNonNull(resolution.declaredMember());
    FunctionElement element = member.element();
    Typed value = new Typed(code, member.readType());
    value =
        Covariance.needsCallerCheck(element) || hasCovariantBound(element)
            ? checked(value, receiver, element)
            : value;
    PromotionTarget owner = receiver.value().reference();
    if (owner == null
        || !env.features().has(ShippedFeature.FIELD_PROMOTION)
        || !FieldPromotion.isPromotable(member.element())) {
      return value;
    }
    PromotionTarget field =
        env.flow().field(owner, receiver.isSuper() ? "super." + name : name.text(), value.type());
    return new Typed(value.code(), env.flow().typeOf(field), field, null);
  }

  /** Adds the caller's covariance check, unless the receiver's type arguments are known exactly. */
  private Typed checked(Typed result, Receiver receiver, FunctionElement member) {
    if (result.code() == IrExpression.INVALID || hasExactTypeArguments(receiver)) {
      return result;
    }
    return result.withCode(
        new IrExpression.CovarianceCheck(result.code(), result.type(), member.name()));
  }

  /** Only a class's {@code this} has them: an extension's or extension type's may be a subtype. */
  private boolean hasExactTypeArguments(Receiver receiver) {
    return env.isSelf(receiver.value())
        && env.container() instanceof ClassElement owner
        && !owner.isExtensionType();
  }

  /** Whether the type of the method's tear-off has a bound that varies with the receiver. */
  private static boolean hasCovariantBound(FunctionElement method) {
    if (method.container() instanceof ClassElement owner && !owner.isExtensionType()) {
      for (TypeParameterElement parameter : method.typeParameters()) {
        DartType staticBound = parameter.staticBound();
        if (Types.mentions(parameter.bound(), owner.typeParameters())
            || (staticBound != null && Types.mentions(staticBound, owner.typeParameters()))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Calls a method or an operator, or what a getter gives. */
  public Typed call(Receiver receiver, MemberName name, Call call) {
    Resolution resolution = reported(receiver, lookUpForCall(receiver, name, call), call.offset());
    Typed result = call(receiver, resolution, name, call);
    // The call of a getter has been recorded as a read and an implicit call.
    if (env.uses().isOn() && !isGetter(resolution)) {
      Access operation = name.text().equals("[]") ? Access.INDEX_READ : Access.OPERATOR;
      Access access = name.isOperator() ? operation : Access.CALL;
      MemberUses.record(
          env.uses(), receiver, name, call.offset(), access, resolution, result.type());
    }
    return result;
  }

  private static boolean isGetter(Resolution resolution) {
    return resolution instanceof Resolution.Structural
        || (resolution.declaredMember() != null && !isMethod(resolution));
  }

  private Resolution lookUpForCall(Receiver receiver, MemberName name, Call call) {
    Resolution resolution = lookUp(receiver, name);
    if (resolution instanceof Resolution.Overloaded overloaded) {
      Call alone = call.in(UnknownType.INSTANCE);
      return overloaded
          .choice()
          .apply(candidate -> env.attempt(() -> call(receiver, candidate, name, alone).type()));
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
      return invocations.invalid(call);
    }
    Target target = targetOf(receiver, resolution, name);
    if (resolution instanceof Resolution.Unchecked unchecked) {
      return new Typed(
          new IrExpression.Call(target, invocations.unchecked(call)), unchecked.type());
    }
    Member member = resolution.declaredMember();
    if (member == null || !member.element().isMethod()) {
      return callGetter(receiver, resolution, name, call);
    }
    // The parser has reported an operator that is declared with the wrong number of parameters.
    if (name.isOperator() && member.type().positional().size() != call.arguments().size()) {
      return invocations.invalid(call);
    }
    Callee callee = Callee.of(member.element(), member.type());
    if (NumericTyping.appliesTo(member.element())) {
      return new NumericTyping(env, invocations, receiver.value().type(), name)
          .call(target, callee, call);
    }
    Typed result = invocations.call(target, callee, call);
    return Covariance.needsCallerCheck(member.element())
        ? checked(result, receiver, member.element())
        : result;
  }

  /** VM: a class's getter runs after the arguments of the call, not before them. */
  private Typed callGetter(Receiver receiver, Resolution resolution, MemberName name, Call call) {
    boolean isVirtual =
        resolution instanceof Resolution.Instance
            && targetOf(receiver, resolution, name) instanceof Target.Virtual;
    if (!isVirtual || call.arguments().isEmpty()) {
      return callValue(
          expressions.complete(read(receiver, resolution, name, call.offset()), call.offset()),
          call);
    }
    Temporaries temporaries = new Temporaries(env.variables());
    Typed function =
        read(receiver.with(temporaries.hold(receiver.value())), resolution, name, call.offset());
    Call hoisted =
        call.withInference(
            (argument, context) ->
                argument.functionLiteral() != null
                    ? argument.infer(context)
                    : temporaries.hold(argument.infer(context)));
    return temporaries.around(callValue(function, hoisted));
  }

  /** Calls a value: a function, or an object with a {@code call} method. */
  private Typed callValue(Typed function, Call call) {
    return callImplicitly(Receiver.of(function), call);
  }

  /** {@code receiver(arguments)} (language specification, "Function Expression Invocation"). */
  public Typed callImplicitly(Receiver receiver, Call call) {
    Typed function = receiver.value();
    Resolution resolution =
        reported(
            receiver,
            callable(lookUpForCall(receiver, MemberName.CALL, call), function.type()),
            call.listOffset());
    Typed result;
    if (resolution instanceof Resolution.Structural structural) {
      result =
          structural.type() instanceof FunctionType type
              ? invocations.apply(function.code(), new Callee(type, Formals.UNKNOWN), call)
              : applyUnchecked(function, DynamicType.INSTANCE, call);
    } else if (resolution instanceof Resolution.Unchecked unchecked && !isInvalid(resolution)) {
      result = applyUnchecked(function, unchecked.type(), call);
    } else {
      result = call(receiver, resolution, MemberName.CALL, call);
    }
    // An invalid callee is in the table already, and its arguments make no second use.
    if (!function.isInvalid()) {
      MemberUses.record(
          env.uses(),
          receiver,
          MemberName.CALL,
          call.listOffset(),
          Access.IMPLICIT_CALL,
          resolution,
          result.type());
    }
    return result;
  }

  /** Only a function, or a {@code call} that is a method, can be called implicitly. */
  private static Resolution callable(Resolution resolution, DartType callee) {
    boolean isFunction =
        resolution instanceof Resolution.Structural
            && !(Types.resolveToBound(callee) instanceof RecordType);
    if (!isFunction && isGetter(resolution)) {
      return new Failure(Kind.NOT_CALLABLE, "The 'call' of '" + callee + "' is not a method.");
    }
    return resolution instanceof Failure failure && failure.kind() == Kind.UNDEFINED_MEMBER
        ? new Failure(Kind.NOT_CALLABLE, "A value of type '" + callee + "' cannot be called.")
            .unless(failure.suppliers())
        : resolution;
  }

  private Typed applyUnchecked(Typed function, DartType type, Call call) {
    return new Typed(
        new IrExpression.Apply(function.code(), invocations.unchecked(call), true), type);
  }
}
