package org.dartconformance.internal.reference.element;

import java.util.List;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.FunctionType;
import org.jspecify.annotations.Nullable;

/** A member with parameters. */
public abstract sealed class ExecutableElement extends MemberElement
    permits FunctionElement, ConstructorElement {
  private List<ParameterElement> parameters = List.of();
  private volatile @Nullable FunctionType type;

  ExecutableElement(
      String name, LibraryElement library, @Nullable ContainerElement container, Origin origin) {
    super(name, library, container, origin);
  }

  /** In source order, so the positional ones come first. */
  public final List<ParameterElement> parameters() {
    return parameters;
  }

  public abstract DartType returnType();

  /** Whether this is a getter or a setter. */
  public final boolean isAccessor() {
    return this instanceof FunctionElement function && !function.isMethod();
  }

  /** The signature, in which the container's type parameters are free. */
  public final FunctionType type() {
    FunctionType known = type;
    if (known == null) {
      known = FunctionType.of(core(), typeParameters(), parameters, returnType());
      type = known;
    }
    return known;
  }

  /** The positional parameter at this index, if there are that many. */
  public final @Nullable ParameterElement positionalParameter(int index) {
    return index < parameters.size() && !parameters.get(index).isNamed()
        ? parameters.get(index)
        : null;
  }

  public final @Nullable ParameterElement namedParameter(String name) {
    for (ParameterElement parameter : parameters) {
      if (parameter.isNamed() && parameter.name().equals(name)) {
        return parameter;
      }
    }
    return null;
  }

  /** The parameter that gets the same argument as a parameter of another signature. */
  public final @Nullable ParameterElement parameterLike(ParameterElement other) {
    return other.isNamed() ? namedParameter(other.name()) : positionalParameter(other.index());
  }

  public final void setParameters(List<ParameterElement> parameters) {
    this.parameters = parameters;
  }
}
