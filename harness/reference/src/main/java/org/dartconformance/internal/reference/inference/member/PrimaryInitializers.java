package org.dartconformance.internal.reference.inference.member;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.dartconformance.internal.reference.ast.Children;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Node;
import org.dartconformance.internal.reference.element.Binding;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.ConstructorElement;
import org.dartconformance.internal.reference.element.ParameterElement;
import org.dartconformance.internal.reference.element.Scope;
import org.dartconformance.internal.reference.element.Slot;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.flow.FlowState;
import org.dartconformance.internal.reference.inference.context.Findings;
import org.dartconformance.internal.reference.inference.context.Local;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.ir.IrInitializer;
import org.dartconformance.internal.reference.type.DartType;

/**
 * The primary initializer scope: field initializers and the initializer list see a primary
 * constructor's parameters and cannot assign them (primary constructors specification, "Static
 * processing"). The field initializers are therefore lowered as part of that constructor.
 */
public final class PrimaryInitializers {
  /** Marks a field whose initializer gave it its type, and so has no context type. */
  private static final Slot<Boolean> GIVES_TYPE = new Slot<>();

  private PrimaryInitializers() {}

  /** The type of a field's initializer. Its errors are reported when the constructor is lowered. */
  public static DartType typeOf(VariableElement field) {
    GIVES_TYPE.set(field, true);
    ConstructorElement constructor =
        Objects.requireNonNull(Objects.requireNonNull(field.container()).primaryConstructor());
    Expression initializer = Objects.requireNonNull(field.initializer());
    InferenceParts parts = GenerativeConstructor.partsFor(constructor, Findings.discarded());
    parts.env.setScope(new Scope(parts.env.scope()));
    for (ParameterElement parameter : constructor.parameters()) {
      // The type of another parameter may depend on this field's.
      if (mentions(initializer, parameter.declaredName())) {
        MemberBodies.declare(parts, parameter);
      }
    }
    return parts.expressions.infer(initializer).type();
  }

  private static boolean mentions(Node node, String name) {
    List<Node> children = new ArrayList<>();
    Children.forEach(node, children::add);
    return (node instanceof Expression.Identifier identifier && identifier.name().equals(name))
        || children.stream().anyMatch(child -> mentions(child, name));
  }

  /** The fields whose initializers a constructor runs, in order; none unless it is primary. */
  static List<VariableElement> fieldsOf(ConstructorElement constructor) {
    return constructor.isPrimary() && constructor.owner() instanceof ClassElement owner
        ? owner.instanceFields().stream().filter(VariableElement::hasPrimaryInitializer).toList()
        : List.of();
  }

  /** Lowers one field's initializer. What it promotes does not last beyond it. */
  static IrInitializer lower(InferenceParts parts, VariableElement field) {
    Expression initializer = Objects.requireNonNull(field.initializer());
    DartType type = field.type();
    FlowState entry = parts.env.flow().state();
    Typed value =
        GIVES_TYPE.get(field) != null
            ? parts.expressions.infer(initializer)
            : parts.expressions.assigned(initializer, type);
    parts.env.flow().resume(entry);
    return new IrInitializer.Field(field, value.code());
  }

  /** Lowers initializers, with the parameters of the present scope closed to assignment. */
  static <T> T withReadOnlyParameters(
      InferenceParts parts, ConstructorElement constructor, Supplier<T> lowering) {
    List<Local> parameters = new ArrayList<>();
    for (ParameterElement parameter : constructor.parameters()) {
      Binding binding = parts.env.scope().lookupHere(parameter.declaredName());
      if (binding != null && binding.getter() instanceof Local local) {
        parameters.add(local);
      }
    }
    parameters.forEach(local -> local.isInPrimaryInitializer = true);
    T lowered = lowering.get();
    parameters.forEach(local -> local.isInPrimaryInitializer = false);
    return lowered;
  }
}
