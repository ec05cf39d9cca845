package org.dartconformance.internal.reference.element;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.dartconformance.internal.reference.ast.Annotation;
import org.dartconformance.internal.reference.ast.Modifier;
import org.dartconformance.internal.reference.source.SourceFile;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.jspecify.annotations.Nullable;

/** An element that a library, or a declaration in one, declares. */
public abstract class DeclaredElement extends Element {
  private final LibraryElement library;
  private @Nullable SourceFile file;
  private int offset;
  private Set<Modifier> modifiers = Set.of();
  private List<Annotation> metadata = List.of();
  private List<TypeParameterElement> typeParameters = List.of();
  private @Nullable Scope scope;

  DeclaredElement(String name, LibraryElement library) {
    super(name);
    this.library = library;
  }

  public final LibraryElement library() {
    return library;
  }

  public final CoreTypes core() {
    return library.core();
  }

  /** The library's own file, or the part that holds the declaration. */
  public final SourceFile file() {
    return Objects.requireNonNull(file, name());
  }

  /** Where the name stands; for something implicit, where its cause does. */
  public final int offset() {
    return offset;
  }

  public final boolean has(Modifier modifier) {
    return modifiers.contains(modifier);
  }

  public final Set<Modifier> modifiers() {
    return modifiers;
  }

  public final List<Annotation> metadata() {
    return metadata;
  }

  /** The type parameters that this declares itself; a constructor has none. */
  public final List<TypeParameterElement> typeParameters() {
    return typeParameters;
  }

  /** The scope inside this: its type parameters and members, but not its formal parameters. */
  public final Scope scope() {
    return scope != null ? scope : library.scope();
  }

  public final void setSource(
      SourceFile file, int offset, Set<Modifier> modifiers, List<Annotation> metadata) {
    this.file = file;
    this.offset = offset;
    this.modifiers = modifiers;
    this.metadata = metadata;
  }

  public final void setTypeParameters(List<TypeParameterElement> typeParameters) {
    this.typeParameters = typeParameters;
  }

  public final void setScope(Scope scope) {
    this.scope = scope;
  }
}
