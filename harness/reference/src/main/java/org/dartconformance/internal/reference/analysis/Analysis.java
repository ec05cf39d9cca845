package org.dartconformance.internal.reference.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.dartconformance.internal.reference.declaration.DeclarationChecker;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.inference.Bodies;
import org.dartconformance.internal.reference.ir.CodeSource;
import org.dartconformance.internal.reference.library.FileParser;
import org.dartconformance.internal.reference.library.LibraryLoader;
import org.dartconformance.internal.reference.library.Outline;
import org.dartconformance.internal.reference.parser.Parser;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.source.Problems;
import org.dartconformance.internal.reference.source.Sources;
import org.dartconformance.internal.reference.table.ResolutionTable;
import org.jspecify.annotations.Nullable;

/**
 * One analysis of some libraries, with its own flags, sources and platform. It needs no {@code
 * main}. Not for use by several threads; separate analyses share nothing but their platform.
 */
public final class Analysis {
  private final Problems problems = new Problems();
  private final LibraryLoader loader;
  private final Bodies bodies;
  private final List<LibraryElement> libraries = new ArrayList<>();
  private final Deque<Runnable> boundChecks = new ArrayDeque<>();

  /** Starts an analysis that records in {@code table} the code that it checks. */
  public Analysis(Platform platform, Sources sources, Features features, ResolutionTable table) {
    this(platform, sources, Parser::parse, features, table);
  }

  Analysis(
      Platform platform,
      Sources sources,
      FileParser parser,
      Features features,
      ResolutionTable table) {
    loader = new LibraryLoader(sources, parser, platform, features, problems);
    bodies = new Bodies(platform.core(), problems, table);
  }

  /** Whether the file is a part, which is analysed through its library. */
  public boolean isPart(String uri) {
    return loader.isPart(uri);
  }

  /** The URI of the library that a part names by URI, if there is such a library. */
  public @Nullable String ownerOf(String partUri) {
    return loader.ownerOf(partUri);
  }

  /**
   * Parses and outlines a library and those that it reaches. It checks no code, so a dependency
   * costs little.
   *
   * @return null if there is no such file
   */
  public @Nullable LibraryElement load(String uri) {
    LibraryElement library = loader.loadRoot(uri);
    List<LibraryElement> loaded = loader.takeNewLibraries();
    libraries.addAll(loaded);
    Outline.build(loaded, problems, bodies::inferredType, boundChecks::add);
    return library;
  }

  /** The libraries loaded so far, without the platform's. */
  public List<LibraryElement> libraries() {
    return List.copyOf(libraries);
  }

  /** Checks the declarations and code of loaded libraries. Check each library once. */
  public void check(List<LibraryElement> chosen) {
    for (LibraryElement library : chosen) {
      new DeclarationChecker(library, problems).check();
    }
    while (!boundChecks.isEmpty()) {
      boundChecks.remove().run();
    }
    chosen.forEach(bodies::check);
    bodies.finish();
  }

  /** Checks a library that will not be run, and keeps only the code that constants may need. */
  public void checkAndDiscard(LibraryElement library) {
    check(List.of(library));
    bodies.discardFunctions(library);
  }

  /** The errors, warnings and unknown places found so far. */
  public Problems problems() {
    return problems;
  }

  /** The lowered code of the checked libraries. */
  public CodeSource code() {
    return bodies;
  }
}
