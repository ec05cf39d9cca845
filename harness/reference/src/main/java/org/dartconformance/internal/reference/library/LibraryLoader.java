package org.dartconformance.internal.reference.library;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.dartconformance.internal.reference.ast.CompilationUnit;
import org.dartconformance.internal.reference.ast.Directive;
import org.dartconformance.internal.reference.element.Import;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.parser.Parser;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.source.Kind;
import org.dartconformance.internal.reference.source.LanguageVersion;
import org.dartconformance.internal.reference.source.Problems;
import org.dartconformance.internal.reference.source.Source;
import org.dartconformance.internal.reference.source.SourceFile;
import org.dartconformance.internal.reference.source.Sources;
import org.dartconformance.internal.reference.source.Unknown;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;
import org.dartconformance.internal.reference.type.CoreTypes;
import org.jspecify.annotations.Nullable;

/**
 * Parses libraries and everything that their directives reach (specification, "Libraries and
 * Scripts"). A missing library is loaded as an empty one that may export any name.
 */
public final class LibraryLoader {
  /** An export directive with its two libraries. */
  record Export(LibraryElement from, LibraryElement target, Directive.Export directive) {}

  private final Sources sources;
  private final FileParser parser;
  private final PlatformLibraries platform;
  private final CoreTypes core;
  private final Features features;
  private final Problems problems;
  private final Map<String, CompilationUnit> units = new HashMap<>();
  private final Map<String, String> missing = new HashMap<>();
  private final Set<String> newerThanPlatform = new HashSet<>();
  private final Map<String, LibraryElement> libraries = new HashMap<>();
  private final Set<String> includedParts = new HashSet<>();
  private final List<LibraryElement> newLibraries = new ArrayList<>();

  public LibraryLoader(
      Sources sources,
      FileParser parser,
      PlatformLibraries platform,
      Features features,
      Problems problems) {
    this.sources = sources;
    this.parser = parser;
    this.platform = platform;
    this.core = platform.core();
    this.features = features;
    this.problems = problems;
  }

  /** The libraries that were loaded since the last call, each before those that it reaches. */
  public List<LibraryElement> takeNewLibraries() {
    List<LibraryElement> taken = List.copyOf(newLibraries);
    newLibraries.clear();
    return taken;
  }

  /** Whether there is a file at this URI and it is a part. */
  public boolean isPart(String uri) {
    CompilationUnit unit = parse(uri);
    return unit != null && partOf(unit) != null;
  }

  /** The URI of the library that a part names by URI, if there is such a library. */
  public @Nullable String ownerOf(String partUri) {
    CompilationUnit part = parse(partUri);
    Directive.PartOf header = part == null ? null : partOf(part);
    String written = header == null ? null : header.uri();
    String owner = written == null ? null : sources.resolve(partUri, written);
    return owner != null && parse(owner) != null && !isPart(owner) ? owner : null;
  }

  /** Loads a library that no directive names; null if there is no such file. */
  public @Nullable LibraryElement loadRoot(String uri) {
    LibraryElement library = load(uri);
    if (library != null) {
      noteIfUnknown(library, library, uri, 0);
      Directive.PartOf header = partOf(library.units().get(0));
      if (header != null) {
        error(library, header, "A program cannot start in a part.");
      }
    }
    return library;
  }

  private @Nullable LibraryElement load(String uri) {
    LibraryElement known = libraries.get(uri);
    if (known == null && uri.startsWith("dart:")) {
      known = platform.find(uri);
    }
    if (known != null) {
      return known;
    }
    CompilationUnit unit = parse(uri);
    String thing = missing.get(uri);
    if (thing != null) {
      unit = Parser.parse(new SourceFile(uri, ""), features, problems);
    }
    if (unit == null) {
      return null;
    }
    LibraryElement library =
        switch (uri) {
          case "dart:core" -> core.coreLibrary();
          case "dart:async" -> core.asyncLibrary();
          default -> new LibraryElement(core, uri);
        };
    libraries.put(uri, library);
    newLibraries.add(library);
    Gaps gaps = Gaps.of(library);
    if (thing != null) {
      gaps.isUnknown = true;
      gaps.missing.add(thing);
    } else if (newerThanPlatform.contains(uri)) {
      gaps.newerPlatform = MissingNames.NEWER_PLATFORM;
    }
    library.units().add(unit);
    for (Directive directive : unit.directives()) {
      follow(library, directive);
    }
    importCoreImplicitly(library);
    return library;
  }

  private void follow(LibraryElement library, Directive directive) {
    if (directive instanceof Directive.Import anImport) {
      LibraryElement target = target(library, anImport.uri().select(sources::declares), directive);
      if (target != null) {
        library.imports().add(new Import(target, anImport));
      }
    } else if (directive instanceof Directive.Export export) {
      LibraryElement target = target(library, export.uri().select(sources::declares), directive);
      if (target != null) {
        Gaps.of(library).exports.add(new Export(library, target, export));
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
    String uri = sources.resolve(from.uri(), written);
    if (uri.startsWith("dart:_") && !from.isPlatform()) {
      error(from, directive, "The library '" + uri + "' is private to the platform.");
      return null;
    }
    if (!uri.startsWith("dart:") && isPart(uri)) {
      error(from, directive, "The file '" + written + "' is a part, not a library.");
      return null;
    }
    LibraryElement target = load(uri);
    if (target == null) {
      error(from, directive, "There is no library '" + written + "'.");
    } else {
      noteIfUnknown(from, target, written, directive.offset());
    }
    return target;
  }

  private void noteIfUnknown(
      LibraryElement from, LibraryElement target, String written, int offset) {
    if (Gaps.of(target).isUnknown) {
      noteUnknown(from, written, offset, Gaps.of(target).missing.get(0));
    }
  }

  private void noteUnknown(LibraryElement library, String written, int offset, String thing) {
    problems.unknown(
        new Unknown(
            library.units().get(0).file(),
            offset,
            List.of(thing),
            "There is no file '" + written + "'."));
  }

  private void includePart(LibraryElement library, Directive.Part directive) {
    String uri = sources.resolve(library.uri(), directive.uri());
    CompilationUnit part = uri.startsWith("dart:") && !library.isPlatform() ? null : parse(uri);
    Directive.PartOf header = part == null ? null : partOf(part);
    String thing = missing.get(uri);
    if (thing != null) {
      Gaps.of(library).missing.add(thing);
      noteUnknown(library, directive.uri(), directive.offset(), thing);
    } else if (part == null) {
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

  private boolean belongsTo(String partUri, Directive.PartOf header, LibraryElement library) {
    if (header.uri() != null) {
      return sources.resolve(partUri, header.uri()).equals(library.uri());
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
    if (!units.containsKey(uri) && !missing.containsKey(uri)) {
      Source source = sources.find(uri);
      if (source instanceof Source.Found found) {
        parse(uri, found);
      } else if (source instanceof Source.Missing absent) {
        missing.put(uri, absent.thing());
      }
    }
    return units.get(uri);
  }

  private void parse(String uri, Source.Found source) {
    LanguageVersion version = source.version();
    if (version != null && !platform.covers(version)) {
      newerThanPlatform.add(uri);
    }
    try {
      Features own = version == null ? features : features.atVersion(version);
      units.put(uri, parser.parse(source.file(), own, problems));
    } catch (UnsupportedConstruct unsupported) {
      missing.put(uri, unsupported.construct());
    }
  }

  private void error(LibraryElement library, Directive directive, String message) {
    problems.error(
        library.units().get(0).file(), directive.offset(), Kind.INVALID_DIRECTIVE, message);
  }
}
