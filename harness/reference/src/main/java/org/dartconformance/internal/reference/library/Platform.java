package org.dartconformance.internal.reference.library;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.internal.reference.corelib.PlatformSources;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.source.Cancellation;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.source.Problems;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.DartType;
import org.jspecify.annotations.Nullable;

/** The platform libraries, each outlined once and then shared by all programs that use it. */
public final class Platform {
  private final CoreTypes core = new CoreTypes();
  private final Map<String, LibraryElement> loaded = new ConcurrentHashMap<>();
  private final Problems problems = new Problems();

  public Platform() {
    library("dart:core");
  }

  /** A library that the platform is known to have, such as {@code dart:core}. */
  public LibraryElement library(String uri) {
    return Objects.requireNonNull(find(uri), uri);
  }

  public CoreTypes core() {
    return core;
  }

  /** The errors found so far in the platform's own outline, of which there should be none. */
  public List<Diagnostic> diagnostics() {
    synchronized (Cancellation.SHARED_STATE) {
      return problems.diagnostics();
    }
  }

  /** The library with this URI, or null if Dart has none. */
  @Nullable LibraryElement find(String uri) {
    LibraryElement library = loaded.get(uri);
    if (library != null) {
      return library;
    }
    synchronized (Cancellation.SHARED_STATE) {
      return load(uri);
    }
  }

  private @Nullable LibraryElement load(String uri) {
    if (!loaded.containsKey(uri)) {
      LibraryLoader loader =
          new LibraryLoader(PlatformSources::find, loaded::get, core, Features.SHIPPED, problems);
      loader.load("dart:core");
      loader.load(uri);
      Outline.build(loader, problems, Platform::refuseInference);
      for (LibraryElement library : loader.libraries()) {
        loaded.put(library.uri(), library);
      }
    }
    return loaded.get(uri);
  }

  private static DartType refuseInference(VariableElement variable) {
    throw new IllegalStateException(
        "The platform's variable " + variable.qualifiedName() + " needs a written type.");
  }
}
