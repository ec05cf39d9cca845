package org.dartconformance.internal.reference.element;

import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.type.DartType;
import org.dartconformance.internal.reference.type.InterfaceType;
import org.dartconformance.internal.reference.type.InvalidType;
import org.dartconformance.internal.reference.type.NullType;
import org.jspecify.annotations.Nullable;

/** An extension. An unnamed one has an empty name. */
public final class ExtensionElement extends ContainerElement {
  private LazyType onType = LazyType.of(InvalidType.INSTANCE);

  public ExtensionElement(String name, LibraryElement library) {
    super(name, library);
  }

  public DartType onType() {
    return onType.get();
  }

  @Override
  public DartType thisType() {
    return onType();
  }

  /** The class, mixin, enum or extension type that the on-type names, unless it has a {@code ?}. */
  public @Nullable ClassElement onDeclaration() {
    if (onType() == NullType.INSTANCE) {
      return core().nullClass();
    }
    return onType() instanceof InterfaceType named && !named.hasQuestion() ? named.element() : null;
  }

  /** Whether this is a {@code static extension}. */
  public boolean isStaticExtension() {
    return has(Modifier.STATIC);
  }

  public void setOnType(LazyType onType) {
    this.onType = onType;
  }
}
