package org.dartconformance.internal.reference.type;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.element.TypeParameterElement;

/** The upper and lower bounds of two function types. */
final class FunctionBounds {
  private FunctionBounds() {}

  static DartType upper(FunctionType left, FunctionType other) {
    if (!Subtyping.haveSameTypeParameters(left, other)
        || left.requiredCount() != other.requiredCount()) {
      return left.core().functionType();
    }
    FunctionType right = other.instantiate(TypeParameterElement.typesOf(left.typeParameters()));
    if (requiresNameMissingFrom(left, right)
        || requiresNameMissingFrom(right, left)
        || mixesOptionalKinds(left, right)) {
      return left.core().functionType();
    }
    List<DartType> positional = new ArrayList<>();
    for (int i = 0; i < Math.min(left.positional().size(), right.positional().size()); i++) {
      positional.add(Bounds.lower(left.positional().get(i), right.positional().get(i)));
    }
    List<NamedParameter> named = new ArrayList<>();
    for (NamedParameter first : left.named()) {
      NamedParameter second = right.named(first.name());
      if (second != null) {
        named.add(
            new NamedParameter(
                first.name(),
                Bounds.lower(first.type(), second.type()),
                first.required() || second.required()));
      }
    }
    return new FunctionType(
        left.core(),
        left.typeParameters(),
        positional,
        left.requiredCount(),
        named,
        Bounds.upper(left.returnType(), right.returnType()),
        false);
  }

  static DartType lower(FunctionType left, FunctionType other) {
    if (!Subtyping.haveSameTypeParameters(left, other)) {
      return NeverType.INSTANCE;
    }
    FunctionType right = other.instantiate(TypeParameterElement.typesOf(left.typeParameters()));
    List<DartType> positional = new ArrayList<>();
    for (int i = 0; i < Math.max(left.positional().size(), right.positional().size()); i++) {
      positional.add(Bounds.upper(positionalOrUnknown(left, i), positionalOrUnknown(right, i)));
    }
    List<NamedParameter> named = new ArrayList<>();
    for (NamedParameter first : left.named()) {
      NamedParameter second = right.named(first.name());
      named.add(
          second == null
              ? optional(first)
              : new NamedParameter(
                  first.name(),
                  Bounds.upper(first.type(), second.type()),
                  first.required() && second.required()));
    }
    for (NamedParameter second : right.named()) {
      if (left.named(second.name()) == null) {
        named.add(optional(second));
      }
    }
    int required = Math.min(left.requiredCount(), right.requiredCount());
    if (!named.isEmpty() && required < positional.size()) {
      return NeverType.INSTANCE;
    }
    return new FunctionType(
        left.core(),
        left.typeParameters(),
        positional,
        required,
        named,
        Bounds.lower(left.returnType(), right.returnType()),
        false);
  }

  private static boolean mixesOptionalKinds(FunctionType left, FunctionType right) {
    return left.positional().size() != right.positional().size()
        && !(left.named().isEmpty() && right.named().isEmpty());
  }

  private static NamedParameter optional(NamedParameter parameter) {
    return new NamedParameter(parameter.name(), parameter.type(), false);
  }

  private static DartType positionalOrUnknown(FunctionType type, int index) {
    return index < type.positional().size() ? type.positional().get(index) : UnknownType.INSTANCE;
  }

  private static boolean requiresNameMissingFrom(FunctionType type, FunctionType other) {
    for (NamedParameter parameter : type.named()) {
      if (parameter.required() && other.named(parameter.name()) == null) {
        return true;
      }
    }
    return false;
  }
}
