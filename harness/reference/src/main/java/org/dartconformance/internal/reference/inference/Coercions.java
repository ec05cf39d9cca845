package org.dartconformance.internal.reference.inference;

import java.util.List;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.element.MemberName;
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

/** Makes a value fit its place: casts from dynamic, {@code call} tear-offs and instantiations. */
final class Coercions {
  private final Body body;

  Coercions(Body body) {
    this.body = body;
  }

  /** The value as one of the target type, or an error. */
  Typed assign(Typed value, DartType target, int offset) {
    if (value.isVoid() && target != VoidType.INSTANCE && target != InvalidType.INSTANCE) {
      return voidUse(offset);
    }
    Typed coerced = tryAssign(value, target, offset);
    return coerced != null ? coerced : mismatch(value.type(), target, offset);
  }

  /** The value as one of the target type; null if it is not assignable. */
  @Nullable Typed tryAssign(Typed value, DartType target, int offset) {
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

  Typed mismatch(DartType type, DartType target, int offset) {
    return body.error(
        offset,
        Kind.TYPE_MISMATCH,
        "A value of type '" + type + "' is not assignable to '" + target + "'.");
  }

  /** The value, unless it is void. */
  Typed use(Typed value, int offset) {
    return value.isVoid() ? voidUse(offset) : value;
  }

  private Typed voidUse(int offset) {
    return body.error(
        offset, Kind.VOID_USE, "This expression has type 'void', so its value cannot be used.");
  }

  /** Tears off {@code call}, and instantiates, where the context asks for a function. */
  Typed asFunction(Typed value, DartType context, int offset) {
    DartType wanted = Types.unionFree(context);
    if (!(wanted instanceof FunctionType) && !wanted.equals(body.core.functionType())) {
      return value;
    }
    Typed function = value;
    if (Types.resolveToBound(value.type()) instanceof InterfaceType type && !type.hasQuestion()) {
      Member call = Members.lookup(type, MemberName.CALL, body.core);
      if (call != null && call.element().isMethod()) {
        function = body.access.read(Receiver.ownMembersOf(value), MemberName.CALL, offset);
      }
    }
    return instantiateFor(function, context, offset);
  }

  /** Infers the type arguments of a generic function whose context is a non-generic one. */
  Typed instantiateFor(Typed value, DartType context, int offset) {
    if (!(Types.unionFree(context) instanceof FunctionType wanted)
        || wanted.isGeneric()
        || !(Types.resolveToBound(value.type()) instanceof FunctionType generic)
        || !generic.isGeneric()
        || generic.hasQuestion()) {
      return value;
    }
    GenericInference inference = new GenericInference(generic.typeParameters(), body.features);
    inference.constrainReturn(generic.withTypeParameters(List.of()), wanted);
    return instantiate(value, generic, inference.finish(), offset);
  }

  /** {@code value<written>}. */
  Typed instantiate(Typed value, List<TypeAnnotation> written, int offset) {
    // Unlike a tear-off that only the context asks for, this one may be an extension's.
    Member call =
        MemberAccess.memberOf(body.lookups.members().resolve(value.type(), MemberName.CALL));
    Typed function =
        call != null && call.element().isMethod()
            ? body.access.read(Receiver.of(value), MemberName.CALL, offset)
            : value;
    DartType bound = Types.resolveToBound(function.type());
    if (bound instanceof FunctionType generic && generic.isGeneric() && !generic.hasQuestion()) {
      int count = generic.typeParameters().size();
      return instantiate(function, generic, body.typeArguments(written, count, offset), offset);
    }
    body.resolveAll(written);
    if (function.isInvalid()) {
      return function;
    }
    boolean onlyNullable = bound instanceof FunctionType generic && generic.isGeneric();
    return body.error(
        offset,
        onlyNullable ? Kind.NULLABLE_RECEIVER : Kind.TYPE_ARGUMENTS,
        "Only a generic function takes type arguments, and this has type '" + value.type() + "'.");
  }

  private Typed instantiate(
      Typed function, FunctionType generic, List<DartType> arguments, int offset) {
    body.checkBounds(generic.typeParameters(), arguments, offset);
    FunctionType type = generic.instantiate(arguments);
    IrExpression code = ConstantContexts.withoutPlaces(function.code());
    // C.new instantiated with T has to be identical to C<T>.new.
    if (code instanceof IrExpression.ConstructorTearOff tearOff) {
      Substitution substitution = Substitution.of(tearOff.type().typeParameters(), arguments);
      Target.Constructor target = tearOff.target();
      target =
          new Target.Constructor(
              target.constructor(), substitution.applyAll(target.typeArguments()));
      return body.constants.locate(
          new Typed(new IrExpression.ConstructorTearOff(target, type), type), offset);
    }
    return body.constants.locate(
        new Typed(new IrExpression.Instantiate(function.code(), arguments), type), offset);
  }
}
