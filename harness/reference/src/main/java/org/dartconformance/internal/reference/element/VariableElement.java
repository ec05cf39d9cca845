package org.dartconformance.internal.reference.element;

import java.util.List;
import java.util.Objects;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.ast.TypeAnnotation;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.DynamicType;
import org.dartconformance.internal.reference.type.VoidType;
import org.jspecify.annotations.Nullable;

/** A top-level variable, a field, or an enum's value. Scopes and interfaces hold its accessors. */
public final class VariableElement extends MemberElement {
  private @Nullable TypeAnnotation annotation;
  private @Nullable Expression initializer;
  private Declaration.@Nullable EnumValue enumValue;
  private @Nullable ParameterElement declaringParameter;
  private List<FunctionElement> accessors = List.of();
  private LazyType type = LazyType.of(DynamicType.INSTANCE);

  public VariableElement(
      String name, LibraryElement library, @Nullable ContainerElement container, Origin origin) {
    super(name, library, container, origin);
  }

  /** The declared or inferred type. Asking may start inference. */
  public DartType type() {
    return type.get();
  }

  /** The type as written, if one is. */
  public @Nullable TypeAnnotation annotation() {
    return annotation;
  }

  public @Nullable Expression initializer() {
    return initializer;
  }

  /** The parameter of a primary constructor that declares this field, if one does. */
  public @Nullable ParameterElement declaringParameter() {
    return declaringParameter;
  }

  /**
   * Whether the initializer sees parameters of a primary constructor, and so is part of it. That of
   * a mixin class never does, and also runs where the class is mixed in.
   */
  public boolean hasPrimaryInitializer() {
    ContainerElement owner = container();
    ConstructorElement primary = owner == null ? null : owner.primaryConstructor();
    return initializer != null
        && !isStatic()
        && !isLate()
        && primary != null
        && !primary.parameters().isEmpty();
  }

  /** Null unless the origin is {@link Origin#ENUM_VALUE}. */
  public Declaration.@Nullable EnumValue enumValue() {
    return enumValue;
  }

  /** The position of an enum's value, which are its first members. */
  public int enumIndex() {
    return Objects.requireNonNull(container()).members().indexOf(this);
  }

  /** Whether this is {@code final} or {@code const}. */
  public boolean isFinal() {
    return has(Modifier.FINAL) || isConst();
  }

  public boolean isLate() {
    return has(Modifier.LATE);
  }

  public FunctionElement getter() {
    return accessors.get(0);
  }

  /** Null if this is final, unless it is late and has no initializer. */
  public @Nullable FunctionElement setter() {
    return accessors.size() > 1 ? accessors.get(1) : null;
  }

  @Override
  public List<FunctionElement> functions() {
    return accessors;
  }

  public void setType(LazyType type) {
    this.type = type;
  }

  public void setDeclaringParameter(ParameterElement declaringParameter) {
    this.declaringParameter = declaringParameter;
  }

  public void setEnumValue(Declaration.EnumValue enumValue) {
    this.enumValue = enumValue;
  }

  /** Completes the variable and creates its accessors. Its source must have been set. */
  public void define(@Nullable TypeAnnotation annotation, @Nullable Expression initializer) {
    this.annotation = annotation;
    this.initializer = initializer;
    LazyType forwarded = LazyType.of(file(), this::type);
    FunctionElement getter = accessor(Declaration.FunctionKind.GETTER, forwarded);
    if (isFinal() && !(isLate() && initializer == null)) {
      accessors = List.of(getter);
      return;
    }
    FunctionElement setter =
        accessor(Declaration.FunctionKind.SETTER, LazyType.of(VoidType.INSTANCE));
    setter.setParameters(List.of(ParameterElement.implicit("value", setter, forwarded)));
    accessors = List.of(getter, setter);
  }

  private FunctionElement accessor(Declaration.FunctionKind kind, LazyType returnType) {
    FunctionElement accessor =
        new FunctionElement(name(), library(), container(), Origin.ACCESSOR, kind);
    accessor.setSource(file(), offset(), modifiers(), List.of());
    accessor.setReturnType(returnType);
    accessor.setVariable(this);
    return accessor;
  }
}
