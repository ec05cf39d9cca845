package org.dartconformance.internal.reference.resolution;

import java.util.List;
import org.dartconformance.internal.reference.element.ExtensionElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.MemberName;
import org.dartconformance.internal.reference.element.TypeParameterElement;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.DefaultTypes;
import org.dartconformance.internal.reference.type.GenericInference;
import org.dartconformance.internal.reference.type.Member;
import org.dartconformance.internal.reference.type.Substitution;
import org.dartconformance.internal.reference.type.Subtyping;
import org.jspecify.annotations.Nullable;

/**
 * An extension with its type arguments (language specification, "Applicability of an Extension" and
 * "Specificity of an Extension").
 */
public record AppliedExtension(ExtensionElement element, List<DartType> typeArguments) {
  /** The extension as it applies to a receiver of this type; null if it does not. */
  static @Nullable AppliedExtension to(
      ExtensionElement element, DartType receiver, Features features) {
    GenericInference inference = new GenericInference(element.typeParameters(), features);
    inference.constrainArgument(receiver, element.onType());
    AppliedExtension applied = new AppliedExtension(element, inference.finish());
    return Subtyping.isSubtype(receiver, applied.onType()) && applied.meetsBounds()
        ? applied
        : null;
  }

  /** The on-type with the type arguments put in. */
  public DartType onType() {
    return substitution().apply(element.onType());
  }

  /** What {@code E(e).name} means. */
  public Resolution resolve(MemberName name) {
    FunctionElement member = element.instanceMember(name);
    if (member == null) {
      return Failure.undefined("The extension " + this, name);
    }
    return new Resolution.OfExtension(
        this, new Member(member, substitution().apply(member.type())));
  }

  boolean meetsBounds() {
    for (TypeParameterElement parameter : element.typeParameters()) {
      DartType bound = substitution().apply(parameter.bound());
      if (!Subtyping.isSubtype(typeArguments.get(parameter.index()), bound)) {
        return false;
      }
    }
    return true;
  }

  /** Whether this is preferred where both apply. */
  public boolean isMoreSpecificThan(AppliedExtension other) {
    if (element.library().isPlatform() != other.element.library().isPlatform()) {
      return other.element.library().isPlatform();
    }
    if (!Subtyping.isSubtype(onType(), other.onType())) {
      return false;
    }
    if (!Subtyping.isSubtype(other.onType(), onType())) {
      return true;
    }
    return Subtyping.isSubtype(widestOnType(), other.widestOnType())
        && !Subtyping.isSubtype(other.widestOnType(), widestOnType());
  }

  private DartType widestOnType() {
    List<DartType> bounds = DefaultTypes.instantiateToBound(element.typeParameters());
    return new AppliedExtension(element, bounds).onType();
  }

  private Substitution substitution() {
    return Substitution.of(element.typeParameters(), typeArguments);
  }

  @Override
  public String toString() {
    return element.name().isEmpty() ? "on '" + element.onType() + "'" : "'" + element.name() + "'";
  }
}
