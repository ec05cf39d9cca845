package org.dartconformance.internal.reference.inference.typing;

import java.util.List;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.constant.ConstructorFunction;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.ConstantContexts;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.Target;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.dartconformance.internal.reference.type.GenericInference;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.Member;
import org.dartconformance.internal.reference.type.Members;
import org.dartconformance.internal.reference.type.Substitution;
import org.dartconformance.internal.reference.type.Subtyping;
import org.dartconformance.internal.reference.type.Types;
import org.dartconformance.internal.reference.type.VoidType;
import org.jspecify.annotations.Nullable;

/**
 * Makes a value fit its context by a cast from {@code dynamic}, a {@code call} tear-off or an
 * instantiation (type inference specification, "Coercions"; language specification, "Generic
 * Function Instantiation").
 */
public final class Coercions {
  private final CodeEnvironment env;
  private final ConstantContexts constantContexts;
  private final WrittenTypes writtenTypes;
  private final CallTearOff callTearOff;

  public Coercions(
      CodeEnvironment env,
      ConstantContexts constantContexts,
      WrittenTypes writtenTypes,
      CallTearOff callTearOff) {
    this.env = env;
    this.constantContexts = constantContexts;
    this.writtenTypes = writtenTypes;
    this.callTearOff = callTearOff;
  }

  /** Reads the {@code call} method of an object. That is a member access, which coerces in turn. */
  @FunctionalInterface
  public interface CallTearOff {
    Typed tearOff(Typed value, boolean includesExtensions, int offset);
  }

  /** The value as one of the target type, or an error. */
  public Typed assign(Typed value, DartType target, int offset) {
    if (value.isVoid() && target != VoidType.INSTANCE && target != InvalidType.INSTANCE) {
      return voidUse(offset);
    }
    Typed coerced = tryAssign(value, target, offset);
    return coerced != null ? coerced : mismatch(value.type(), target, offset);
  }

  /** The value as one of the target type; null if it is not assignable. */
  public @Nullable Typed tryAssign(Typed value, DartType target, int offset) {
    if (Subtyping.isSubtype(value.type(), target)) {
      return value;
    }
    if (value.isDynamic()) {
      return new Typed(
          new IrExpression.Cast(value.code(), target, false), target, null, value.branches());
    }
    Typed function = asFunction(value, target, offset);
    return function != value && Subtyping.isSubtype(function.type(), target) ? function : null;
  }

  public Typed mismatch(DartType type, DartType target, int offset) {
    return env.error(
        offset,
        Kind.TYPE_MISMATCH,
        "A value of type '" + type + "' is not assignable to '" + target + "'.");
  }

  /** The value, unless it is void. */
  public Typed use(Typed value, int offset) {
    return value.isVoid() ? voidUse(offset) : value;
  }

  private Typed voidUse(int offset) {
    return env.error(
        offset, Kind.VOID_USE, "This expression has type 'void', so its value cannot be used.");
  }

  /** Tears off {@code call}, and instantiates, where the context asks for a function. */
  public Typed asFunction(Typed value, DartType context, int offset) {
    DartType wanted = Types.unionFree(context);
    if (!(wanted instanceof FunctionType) && !wanted.equals(env.core().functionType())) {
      return value;
    }
    Typed function = value;
    if (Types.resolveToBound(value.type()) instanceof InterfaceType type && !type.hasQuestion()) {
      Member call = Members.lookup(type, MemberName.CALL, env.core());
      if (call != null && call.element().isMethod()) {
        function = callTearOff.tearOff(value, false, offset);
      }
    }
    return instantiateFor(function, context, offset);
  }

  /**
   * Infers the type arguments of a generic function whose context is a non-generic one. The value's
   * own type must be a function type; a type variable's bound does not count.
   */
  Typed instantiateFor(Typed value, DartType context, int offset) {
    if (!(Types.unionFree(context) instanceof FunctionType wanted)
        || wanted.isGeneric()
        || !(value.type() instanceof FunctionType generic)
        || !generic.isGeneric()
        || generic.hasQuestion()) {
      return value;
    }
    GenericInference inference = new GenericInference(generic.typeParameters(), env.features());
    inference.constrainReturn(generic.withTypeParameters(List.of()), wanted);
    return instantiate(value, generic, inference.finish(), offset);
  }

  /** {@code value<written>}. */
  public Typed instantiate(Typed value, List<TypeAnnotation> written, int offset) {
    // Written type arguments may tear off an extension's `call`; a context type alone may not.
    Member call = env.lookups().members().resolve(value.type(), MemberName.CALL).declaredMember();
    Typed function =
        call != null && call.element().isMethod()
            ? callTearOff.tearOff(value, true, offset)
            : value;
    // A type variable is no function type, whatever its bound (constructor tear-offs
    // specification).
    if (function.type() instanceof FunctionType generic
        && generic.isGeneric()
        && !generic.hasQuestion()) {
      int count = generic.typeParameters().size();
      return instantiate(
          function, generic, writtenTypes.typeArguments(written, count, offset), offset);
    }
    writtenTypes.resolveAll(written);
    if (function.isInvalid()) {
      return function;
    }
    boolean onlyNullable = function.type() instanceof FunctionType generic && generic.isGeneric();
    return env.error(
        offset,
        onlyNullable ? Kind.NULLABLE_RECEIVER : Kind.TYPE_ARGUMENTS,
        "Only a generic function takes type arguments, and this has type '" + value.type() + "'.");
  }

  private Typed instantiate(
      Typed function, FunctionType generic, List<DartType> arguments, int offset) {
    writtenTypes.checkBounds(generic.typeParameters(), arguments, offset);
    FunctionType type = generic.instantiate(arguments);
    IrExpression code = ConstantContexts.withoutOffsets(function.code());
    // C.new instantiated with T has to be identical to C<T>.new.
    if (code instanceof IrExpression.ConstructorTearOff tearOff
        && new ConstructorFunction(
                tearOff.target().constructor(), tearOff.type(), tearOff.target().typeArguments())
            .isOwners()) {
      Substitution substitution = Substitution.of(tearOff.type().typeParameters(), arguments);
      Target.Constructor target = tearOff.target();
      target =
          new Target.Constructor(
              target.constructor(), substitution.applyAll(target.typeArguments()));
      return constantContexts.locate(
          new Typed(new IrExpression.ConstructorTearOff(target, type), type), offset);
    }
    return constantContexts.locate(
        new Typed(new IrExpression.Instantiate(function.code(), arguments), type), offset);
  }
}
