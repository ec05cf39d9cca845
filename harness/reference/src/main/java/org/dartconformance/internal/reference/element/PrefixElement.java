package org.dartconformance.internal.reference.element;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An import prefix. */
public final class PrefixElement extends Element {
  private final Scope imported;
  private final List<Import> imports;

  public PrefixElement(String name, List<Import> imports, Scope imported) {
    super(name);
    this.imports = imports;
    this.imported = imported;
  }

  /** What {@code prefix.name} stands for. */
  public @Nullable Binding lookup(String name) {
    return imported.lookup(name);
  }

  public List<Import> imports() {
    return imports;
  }

  public boolean isDeferred() {
    return imports.get(0).isDeferred();
  }
}
