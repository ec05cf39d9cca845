package org.dartconformance.internal.reference.element;

import java.util.List;
import org.dartconformance.internal.reference.ast.Modifier;
import org.jspecify.annotations.Nullable;

/** A function, variable or constructor, of a container or of a library. */
public abstract sealed class MemberElement extends DeclaredElement
    permits ExecutableElement, VariableElement {
  private final @Nullable ContainerElement container;
  private final Origin origin;

  MemberElement(
      String name, LibraryElement library, @Nullable ContainerElement container, Origin origin) {
    super(name, library);
    this.container = container;
    this.origin = origin;
  }

  /** Null at top level. */
  public final @Nullable ContainerElement container() {
    return container;
  }

  public final Origin origin() {
    return origin;
  }

  /** Whether this is top-level or declared {@code static}. */
  public final boolean isStatic() {
    return container == null || has(Modifier.STATIC);
  }

  public final boolean isExternal() {
    return has(Modifier.EXTERNAL);
  }

  public final boolean isConst() {
    return has(Modifier.CONST);
  }

  /** Whether this has no implementation. */
  public boolean isAbstract() {
    return has(Modifier.ABSTRACT);
  }

  public MemberName memberName() {
    return MemberName.of(name(), library());
  }

  /** What this adds to a scope: itself for a function, and its accessors for a variable. */
  public abstract List<FunctionElement> functions();

  /** The name with its container's, for messages. */
  public final String qualifiedName() {
    if (container == null || container.name().isEmpty()) {
      return name();
    }
    return name().isEmpty() ? container.name() : container.name() + "." + name();
  }
}
