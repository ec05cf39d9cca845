package org.dartconformance.internal.reference.analysis;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.internal.reference.ast.CompilationUnit;
import org.dartconformance.internal.reference.ast.Declaration;
import org.dartconformance.internal.reference.corelib.BuiltInSources;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.inference.Bodies;
import org.dartconformance.internal.reference.library.LibraryLoader;
import org.dartconformance.internal.reference.library.MissingNames;
import org.dartconformance.internal.reference.library.Outline;
import org.dartconformance.internal.reference.library.PlatformLibraries;
import org.dartconformance.internal.reference.parser.Parser;
import org.dartconformance.internal.reference.source.Cancellation;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.source.LanguageVersion;
import org.dartconformance.internal.reference.source.Problems;
import org.dartconformance.internal.reference.source.Sources;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.jspecify.annotations.Nullable;

/**
 * One set of {@code dart:} libraries. Each is outlined on first use, and any number of analyses may
 * share them, on any threads.
 */
public final class Platform implements PlatformLibraries {
  private final CoreTypes core = new CoreTypes();
  private final Problems problems = new Problems();
  private final Map<String, LibraryElement> outlined = new ConcurrentHashMap<>();
  private final LibraryLoader loader;
  private final Bodies bodies = new Bodies(core, problems);

  private final LanguageVersion release;
  private final boolean isBuiltIn;

  private Platform(Sources sources, LanguageVersion release) {
    this.release = release;
    isBuiltIn = sources instanceof BuiltInSources;
    loader =
        new LibraryLoader(sources, Parser::parse, new Unfinished(), Features.SHIPPED, problems);
  }

  /** A new copy of the reference's own core library, the only platform that programs can run on. */
  public static Platform builtIn() {
    return builtIn(BuiltInSources::readResource);
  }

  /**
   * The same for a host with no class path, which reads {@link BuiltInSources#resources} its own
   * way.
   */
  public static Platform builtIn(UnaryOperator<String> reader) {
    return withCore(new Platform(new BuiltInSources(reader), BuiltInSources.RELEASE));
  }

  /**
   * The libraries of a real SDK.
   *
   * @throws UnsupportedConstruct if they lack a class that the language itself refers to
   */
  public static Platform ofSdk(Sources sources, LanguageVersion release) {
    return withCore(new Platform(sources, release));
  }

  private static Platform withCore(Platform platform) {
    // The core types must be declared before any outline asks for their members.
    platform.loader.loadRoot("dart:core");
    platform.library("dart:async");
    return platform;
  }

  /** A library that the platform is known to have, such as {@code dart:core}. */
  public LibraryElement library(String uri) {
    return Objects.requireNonNull(find(uri), uri);
  }

  @Override
  public CoreTypes core() {
    return core;
  }

  @Override
  public boolean covers(LanguageVersion version) {
    return !release.isBefore(version);
  }

  /** The errors found so far in the platform's own outline. The built-in one has none. */
  public List<Diagnostic> diagnostics() {
    synchronized (Cancellation.SHARED_STATE) {
      return problems.diagnostics();
    }
  }

  @Override
  public @Nullable LibraryElement find(String uri) {
    LibraryElement library = outlined.get(uri);
    if (library != null) {
      return library;
    }
    synchronized (Cancellation.SHARED_STATE) {
      loader.loadRoot(uri);
      List<LibraryElement> loaded = loader.takeNewLibraries();
      if (isBuiltIn) {
        loaded.forEach(MissingNames::markAbridged);
      }
      for (LibraryElement each : loaded) {
        requireCoreClasses(each);
      }
      Outline.build(loaded, problems, bodies::inferredType, boundCheck -> {});
      loaded.forEach(each -> outlined.put(each.uri(), each));
      return outlined.get(uri);
    }
  }

  private void requireCoreClasses(LibraryElement library) {
    Set<String> lacking = core.namesDeclaredIn(library);
    for (CompilationUnit unit : library.units()) {
      for (Declaration declaration : unit.declarations()) {
        if (declaration instanceof Declaration.ClassDeclaration declared) {
          lacking.remove(declared.name().text());
        }
      }
    }
    if (!lacking.isEmpty()) {
      throw new UnsupportedConstruct("a " + library.uri() + " without the classes " + lacking);
    }
  }

  /** The platform as its own loader sees it: with no library finished. */
  private final class Unfinished implements PlatformLibraries {
    @Override
    public CoreTypes core() {
      return core;
    }

    @Override
    public @Nullable LibraryElement find(String uri) {
      return null;
    }

    @Override
    public boolean covers(LanguageVersion version) {
      return true;
    }
  }
}
