package org.dartconformance.internal.reference.library;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.internal.reference.corelib.PlatformSources;
import org.dartconformance.internal.reference.element.ClassElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.VariableElement;
import org.dartconformance.internal.reference.source.Cancellation;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.source.Problems;
import org.dartconformance.internal.reference.type.DartType;
import org.jspecify.annotations.Nullable;

/** The platform libraries, each outlined once per JVM and then shared by all programs. */
public final class Platform {
  private static final Map<String, LibraryElement> LOADED = new ConcurrentHashMap<>();
  private static final Problems PROBLEMS = new Problems();

  private Platform() {}

  /** A library that the platform is known to have, such as {@code dart:core}. */
  public static LibraryElement library(String uri) {
    return Objects.requireNonNull(find(uri), uri);
  }

  /** A class of dart:core, private or not. */
  public static ClassElement coreClass(String name) {
    return (ClassElement) Objects.requireNonNull(library("dart:core").declared(name), name);
  }

  /** The errors found so far in the platform's own outline, of which there should be none. */
  public static List<Diagnostic> diagnostics() {
    synchronized (Cancellation.SHARED_STATE) {
      return PROBLEMS.diagnostics();
    }
  }

  /** The library with this URI, or null if Dart has none. */
  static @Nullable LibraryElement find(String uri) {
    LibraryElement library = LOADED.get(uri);
    if (library != null) {
      return library;
    }
    synchronized (Cancellation.SHARED_STATE) {
      return load(uri);
    }
  }

  private static @Nullable LibraryElement load(String uri) {
    if (!LOADED.containsKey(uri)) {
      LibraryLoader loader =
          new LibraryLoader(PlatformSources::find, LOADED::get, Features.SHIPPED, PROBLEMS);
      loader.load("dart:core");
      loader.load(uri);
      Outline.build(loader, PROBLEMS, Platform::refuseInference);
      for (LibraryElement library : loader.libraries()) {
        LOADED.put(library.uri(), library);
      }
    }
    return LOADED.get(uri);
  }

  private static DartType refuseInference(VariableElement variable) {
    throw new IllegalStateException(
        "The platform's variable " + variable.qualifiedName() + " needs a written type.");
  }
}
