package org.dartconformance.internal.reference.constant;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.Origin;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.ir.Code;
import org.dartconformance.internal.reference.ir.CodeSource;
import org.dartconformance.internal.reference.ir.IrExpression;
import org.dartconformance.internal.reference.ir.IrInitializer;
import org.dartconformance.internal.reference.ir.IrStatement;
import org.dartconformance.internal.reference.ir.Target;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.Problems;
import org.dartconformance.internal.reference.value.FieldLayout;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code const} constructor demands of its initializers and of those that it calls (language
 * specification, "Constant Constructors").
 */
final class ConstConstructors {
  private final CodeSource code;
  private final Problems problems;
  private final Map<ConstructorElement, Boolean> verdicts = new HashMap<>();

  ConstConstructors(CodeSource code, Problems problems) {
    this.code = code;
    this.problems = problems;
  }

  /** Whether constants may run the constructor. The first call reports why not. */
  boolean isValid(ConstructorElement constructor) {
    Boolean verdict = verdicts.get(constructor);
    if (verdict == null) {
      verdict = constructor.isConst() && check(constructor);
      verdicts.put(constructor, verdict);
    }
    return verdict;
  }

  private boolean check(ConstructorElement constructor) {
    if (constructor.origin() != Origin.DECLARED) {
      return hasConstantFields(constructor);
    }
    Code body = code.codeOf(constructor);
    if (body instanceof Code.Redirect redirect) {
      return mayCall(constructor, redirect.target().constructor());
    }
    if (body instanceof Code.Function function) {
      IrExpression.Call call = redirectionIn(function);
      return call != null
          && mayCall(constructor, ((Target.Constructor) call.target()).constructor())
          && ConstantForms.arePotentiallyConstant(
              constructor, ConstantForms.valuesOf(call.arguments().values()), problems);
    }
    return body instanceof Code.Generative generative && checkGenerative(constructor, generative);
  }

  /** The call that an extension's redirecting generative constructor consists of. */
  static IrExpression.@Nullable Call redirectionIn(Code.Function function) {
    return function.body() instanceof IrStatement.Return body
            && body.value() instanceof IrExpression.Call call
            && call.target() instanceof Target.Constructor
        ? call
        : null;
  }

  private boolean checkGenerative(ConstructorElement constructor, Code.Generative generative) {
    boolean valid = constructor.redirectingInitializer() != null || hasConstantFields(constructor);
    List<IrExpression> values = new ArrayList<>();
    for (IrInitializer initializer : generative.initializers()) {
      if (initializer instanceof IrInitializer.Field field) {
        values.add(field.value());
      } else if (initializer instanceof IrInitializer.Assert check) {
        values.add(check.assertion().condition());
        values.add(Objects.requireNonNullElse(check.assertion().message(), IrExpression.NULL));
      } else if (initializer instanceof IrInitializer.Super call) {
        valid &= mayCall(constructor, call.constructor());
        values.addAll(ConstantForms.valuesOf(call.arguments().values()));
      } else if (initializer instanceof IrInitializer.Redirect call) {
        valid &= mayCall(constructor, call.constructor());
        values.addAll(ConstantForms.valuesOf(call.arguments().values()));
      }
    }
    return ConstantForms.arePotentiallyConstant(constructor, values, problems) && valid;
  }

  private boolean hasConstantFields(ConstructorElement constructor) {
    boolean valid = true;
    if (constructor.owner() instanceof ClassElement owner && !owner.isExtensionType()) {
      for (VariableElement field : FieldLayout.of(owner).ownFields()) {
        IrExpression value =
            field.initializer() == null ? null : ((Code.Field) code.codeOf(field)).initializer();
        // A field that is not final, or is late, is reported with the class.
        valid &=
            field.isFinal()
                && !field.isLate()
                && (value == null || ConstantForms.isConstantField(field, value, problems));
      }
    }
    return valid;
  }

  private boolean mayCall(ConstructorElement caller, ConstructorElement callee) {
    if (!callee.isConst()) {
      problems.error(
          caller.file(),
          placeOfCall(caller),
          Kind.NOT_CONSTANT,
          "A const constructor cannot call '" + callee.qualifiedName() + "', which is not const.");
    }
    return callee.isConst();
  }

  private static int placeOfCall(ConstructorElement caller) {
    if (caller.superInitializer() != null) {
      return caller.superInitializer().offset();
    }
    return caller.redirectingInitializer() != null
        ? caller.redirectingInitializer().offset()
        : caller.offset();
  }
}
