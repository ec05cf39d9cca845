package org.dartconformance.internal.reference.element;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.reference.ast.CompilationUnit;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.jspecify.annotations.Nullable;

/** A library: its files, what it declares, and what it imports and exports. */
public final class LibraryElement extends Element {
  private final List<CompilationUnit> units = new ArrayList<>(1);
  private final List<DeclaredElement> declarations = new ArrayList<>();
  private final List<Import> imports = new ArrayList<>();
  private final List<ExtensionElement> extensions = new ArrayList<>();
  private final List<ExtensionElement> exportedExtensions = new ArrayList<>();
  private final Map<String, Binding> exports = new LinkedHashMap<>();
  private final CoreTypes core;
  private final boolean platform;
  private Scope scope = new Scope(null);

  /** The URI is a path within the program, or begins with {@code dart:}. */
  public LibraryElement(CoreTypes core, String uri) {
    super(uri);
    this.core = core;
    platform = uri.startsWith("dart:");
  }

  /** The core types of the platform that this library is compiled against. */
  public CoreTypes core() {
    return core;
  }

  public String uri() {
    return name();
  }

  public boolean isPlatform() {
    return platform;
  }

  /** The library's own file, then its parts. */
  public List<CompilationUnit> units() {
    return units;
  }

  public Features features() {
    return units.get(0).features();
  }

  /** Top-level declarations in source order, without variables' accessors or anonymous classes. */
  public List<DeclaredElement> declarations() {
    return declarations;
  }

  /** The imports, the implicit one of dart:core included. */
  public List<Import> imports() {
    return imports;
  }

  /** The accessible extensions, each once: declared here, or imported and not hidden. */
  public List<ExtensionElement> extensions() {
    return extensions;
  }

  /** The extensions among {@link #exports}. */
  public List<ExtensionElement> exportedExtensions() {
    return exportedExtensions;
  }

  /** The export namespace. */
  public Map<String, Binding> exports() {
    return exports;
  }

  /** The top-level scope, whose parent holds the imports. */
  public Scope scope() {
    return scope;
  }

  /** What this library itself declares under a name, private or not, other than a setter. */
  public @Nullable Element declared(String name) {
    Binding binding = scope.lookupHere(name);
    return binding == null ? null : binding.getter();
  }

  /** The imports that make an extension accessible; empty for one declared here. */
  public List<Import> importsOf(ExtensionElement extension) {
    List<Import> found = new ArrayList<>();
    for (Import candidate : imports) {
      Binding binding = candidate.lookup(extension.name());
      if (extension.library() != this && binding != null && binding.getter() == extension) {
        found.add(candidate);
      }
    }
    return found;
  }

  public void setScope(Scope scope) {
    this.scope = scope;
  }
}
