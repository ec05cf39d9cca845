package org.dartconformance.internal.reference.element;

import java.util.ArrayList;
import java.util.List;
import org.dartconformance.internal.reference.ast.TypeParameterDeclaration;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.TypeParameterType;
import org.dartconformance.internal.reference.type.Variance;
import org.jspecify.annotations.Nullable;

/** A type parameter of a declaration, a local function or a function type. */
public final class TypeParameterElement extends Element {
  private final CoreTypes core;
  private final @Nullable Element owner;
  private final int index;
  private final @Nullable TypeParameterDeclaration declaration;
  private final TypeParameterType type = new TypeParameterType(this, null, false);
  private @Nullable LazyType bound;
  private @Nullable LazyType staticBound;

  public TypeParameterElement(
      CoreTypes core,
      String name,
      @Nullable Element owner,
      int index,
      @Nullable TypeParameterDeclaration declaration) {
    super(name);
    this.core = core;
    this.owner = owner;
    this.index = index;
    this.declaration = declaration;
  }

  /** The container, member or alias that declares this; null in a local function or a type. */
  public @Nullable Element owner() {
    return owner;
  }

  public CoreTypes core() {
    return core;
  }

  public int index() {
    return index;
  }

  public @Nullable TypeParameterDeclaration declaration() {
    return declaration;
  }

  /** This parameter used as a type. */
  public TypeParameterType type() {
    return type;
  }

  public boolean hasBound() {
    return bound != null;
  }

  /** The bound, which is {@code Object?} where none is written. */
  public DartType bound() {
    return bound == null ? core.nullableObject() : bound.get();
  }

  /** Resolves both bounds now, so that their errors are reported. */
  public void resolveBounds() {
    bound();
    staticBound();
  }

  /** The {@code static extends} bound. */
  public @Nullable DartType staticBound() {
    return staticBound == null ? null : staticBound.get();
  }

  /** Whether {@code in}, {@code out} or {@code inout} is written. */
  public boolean hasDeclaredVariance() {
    return declaration != null && declaration.variance() != null;
  }

  /** The declared variance, or covariance where none is. */
  public Variance variance() {
    if (declaration == null || declaration.variance() == null) {
      return Variance.COVARIANT;
    }
    return switch (declaration.variance()) {
      case OUT -> Variance.COVARIANT;
      case IN -> Variance.CONTRAVARIANT;
      case INOUT -> Variance.INVARIANT;
    };
  }

  /** A new parameter like this one, with no owner and no bounds yet. */
  public TypeParameterElement copy() {
    return new TypeParameterElement(core, name(), null, index, declaration);
  }

  public void setBound(DartType bound) {
    this.bound = LazyType.of(bound);
  }

  public void setBound(LazyType bound) {
    this.bound = bound;
  }

  public void setStaticBound(DartType staticBound) {
    this.staticBound = LazyType.of(staticBound);
  }

  public void setStaticBound(LazyType staticBound) {
    this.staticBound = staticBound;
  }

  /** The parameters used as types. */
  public static List<DartType> typesOf(List<TypeParameterElement> parameters) {
    List<DartType> types = new ArrayList<>(parameters.size());
    for (TypeParameterElement parameter : parameters) {
      types.add(parameter.type);
    }
    return types;
  }

  /** Their bounds, in a new list. */
  public static List<DartType> boundsOf(List<TypeParameterElement> parameters) {
    List<DartType> bounds = new ArrayList<>(parameters.size());
    for (TypeParameterElement parameter : parameters) {
      bounds.add(parameter.bound());
    }
    return bounds;
  }

  /** The static bounds of those that have one. */
  public static List<DartType> staticBoundsOf(List<TypeParameterElement> parameters) {
    List<DartType> bounds = new ArrayList<>(0);
    for (TypeParameterElement parameter : parameters) {
      if (parameter.staticBound != null) {
        bounds.add(parameter.staticBound.get());
      }
    }
    return bounds;
  }
}
