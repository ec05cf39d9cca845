package org.dartconformance.internal.reference.library;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.dartconformance.internal.reference.ast.CompilationUnit;
import org.dartconformance.internal.reference.ast.Directive;
import org.dartconformance.internal.reference.element.Import;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.parser.Parser;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.LanguageVersion;
import org.dartconformance.internal.reference.source.Problems;
import org.dartconformance.internal.reference.source.SourceFile;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.jspecify.annotations.Nullable;

/** Parses a library and everything that its directives reach. */
final class LibraryLoader {
  /** An export of a library that exists. */
  record Export(LibraryElement from, LibraryElement target, Directive.Export directive) {}

  private final Function<String, @Nullable SourceFile> sources;
  private final Function<String, @Nullable LibraryElement> outlined;
  private final CoreTypes core;
  private final Features features;
  private final Problems problems;
  private final Map<String, CompilationUnit> units = new HashMap<>();
  private final Map<String, LibraryElement> libraries = new LinkedHashMap<>();
  private final Set<String> includedParts = new HashSet<>();
  private final List<Export> exports = new ArrayList<>();

  /** Libraries that {@code outlined} knows are not loaded again. */
  LibraryLoader(
      Function<String, @Nullable SourceFile> sources,
      Function<String, @Nullable LibraryElement> outlined,
      CoreTypes core,
      Features features,
      Problems problems) {
    this.sources = sources;
    this.outlined = outlined;
    this.core = core;
    this.features = features;
    this.problems = problems;
  }

  /** The libraries parsed here, the first one asked for first. */
  List<LibraryElement> libraries() {
    return List.copyOf(libraries.values());
  }

  List<Export> exports() {
    return exports;
  }

  /** Loads the library that a program starts in. */
  void loadMain(String uri) {
    LibraryElement library = Objects.requireNonNull(load(uri));
    Directive.PartOf header = partOf(library.units().get(0));
    if (header != null) {
      error(library, header, "A program cannot start in a part.");
    }
  }

  /** The library with this absolute URI; null if there is no such file. */
  @Nullable LibraryElement load(String uri) {
    LibraryElement known = libraries.containsKey(uri) ? libraries.get(uri) : outlined.apply(uri);
    CompilationUnit unit = known == null ? parse(uri) : null;
    if (unit == null) {
      return known;
    }
    LibraryElement library =
        switch (uri) {
          case "dart:core" -> core.coreLibrary();
          case "dart:async" -> core.asyncLibrary();
          default -> new LibraryElement(core, uri);
        };
    libraries.put(uri, library);
    library.units().add(unit);
    for (Directive directive : unit.directives()) {
      follow(library, directive);
    }
    importCoreImplicitly(library);
    return library;
  }

  private void follow(LibraryElement library, Directive directive) {
    if (directive instanceof Directive.Import anImport) {
      LibraryElement target = target(library, anImport.uri(), directive);
      if (target != null) {
        library.imports().add(new Import(target, anImport));
      }
    } else if (directive instanceof Directive.Export export) {
      LibraryElement target = target(library, export.uri(), directive);
      if (target != null) {
        exports.add(new Export(library, target, export));
      }
    } else if (directive instanceof Directive.Part part) {
      includePart(library, part);
    }
  }

  private void importCoreImplicitly(LibraryElement library) {
    for (Import explicit : library.imports()) {
      if (explicit.library() == core.coreLibrary()) {
        return;
      }
    }
    if (library != core.coreLibrary()) {
      library.imports().add(new Import(Objects.requireNonNull(load("dart:core")), null));
    }
  }

  private @Nullable LibraryElement target(
      LibraryElement from, String written, Directive directive) {
    String uri = Uris.resolve(from.uri(), written);
    if (uri.startsWith("dart:_") && !from.isPlatform()) {
      error(from, directive, "The library '" + uri + "' is private to the platform.");
      return null;
    }
    CompilationUnit unit = uri.startsWith("dart:") ? null : parse(uri);
    if (unit != null && partOf(unit) != null) {
      error(from, directive, "The file '" + written + "' is a part, not a library.");
      return null;
    }
    LibraryElement target = load(uri);
    if (target == null) {
      error(from, directive, "There is no library '" + written + "'.");
    }
    return target;
  }

  private void includePart(LibraryElement library, Directive.Part directive) {
    String uri = Uris.resolve(library.uri(), directive.uri());
    CompilationUnit part = uri.startsWith("dart:") ? null : parse(uri);
    Directive.PartOf header = part == null ? null : partOf(part);
    if (part == null) {
      error(library, directive, "There is no file '" + directive.uri() + "'.");
    } else if (header == null || !belongsTo(uri, header, library)) {
      error(
          library,
          directive,
          "The file '" + directive.uri() + "' does not say that it is a part of this library.");
    } else if (!includedParts.add(uri)) {
      error(library, directive, "The part '" + directive.uri() + "' is included more than once.");
    } else {
      LanguageVersion version = part.features().version();
      if (version.isBefore(library.features().version())
          || library.features().version().isBefore(version)) {
        error(library, directive, "A part must have the same language version as its library.");
      }
      library.units().add(part);
    }
  }

  private static boolean belongsTo(
      String partUri, Directive.PartOf header, LibraryElement library) {
    if (header.uri() != null) {
      return Uris.resolve(partUri, header.uri()).equals(library.uri());
    }
    for (Directive directive : library.units().get(0).directives()) {
      if (directive instanceof Directive.Library named) {
        return named.name().equals(header.libraryName());
      }
    }
    return false;
  }

  private static Directive.@Nullable PartOf partOf(CompilationUnit unit) {
    for (Directive directive : unit.directives()) {
      if (directive instanceof Directive.PartOf header) {
        return header;
      }
    }
    return null;
  }

  private @Nullable CompilationUnit parse(String uri) {
    SourceFile file = units.containsKey(uri) ? null : sources.apply(uri);
    if (file != null) {
      units.put(uri, Parser.parse(file, features, problems));
    }
    return units.get(uri);
  }

  private void error(LibraryElement library, Directive directive, String message) {
    problems.error(
        library.units().get(0).file(), directive.offset(), Kind.INVALID_DIRECTIVE, message);
  }
}
