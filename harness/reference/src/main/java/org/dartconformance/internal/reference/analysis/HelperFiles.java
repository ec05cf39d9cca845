package org.dartconformance.internal.reference.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dartconformance.api.Program;
import org.dartconformance.internal.reference.ast.CompilationUnit;
import org.dartconformance.internal.reference.ast.ConfigurableUri;
import org.dartconformance.internal.reference.ast.Directive;
import org.dartconformance.internal.reference.element.ContainerElement;
import org.dartconformance.internal.reference.element.DeclaredElement;
import org.dartconformance.internal.reference.element.FunctionElement;
import org.dartconformance.internal.reference.element.LibraryElement;
import org.dartconformance.internal.reference.element.MemberElement;
import org.dartconformance.internal.reference.element.ParameterElement;
import org.dartconformance.internal.reference.library.FileParser;
import org.dartconformance.internal.reference.parser.Parser;
import org.dartconformance.internal.reference.source.Features;
import org.dartconformance.internal.reference.source.Problems;
import org.dartconformance.internal.reference.source.SourceFile;
import org.dartconformance.internal.reference.source.Uris;
import org.jspecify.annotations.Nullable;

/**
 * Does the work on a program's further files once for all programs that have the same ones, as
 * imported tests have. It keeps syntax trees, which never change, and the fact that some files have
 * no error. Each analysis still builds its own elements and code. Thread-safe.
 */
public final class HelperFiles {
  private static final int MAX_ENTRIES = 32;
  private static final int MAX_FILE_LENGTH = 100_000;

  private record Key(String path, String text, Set<String> flags) {}

  private final Map<Key, CompilationUnit> units = newRecentlyUsedMap();

  /** Lists of files from {@link #units}, which compare by identity. */
  private final Map<List<SourceFile>, Boolean> faultless = newRecentlyUsedMap();

  private static <K, V> Map<K, V> newRecentlyUsedMap() {
    return new LinkedHashMap<>(MAX_ENTRIES, 0.75f, true);
  }

  /** Parses through this cache, for a program whose features these flags decide. */
  FileParser parserFor(Set<String> flags) {
    return (file, features, problems) -> {
      CompilationUnit unit = isKept(file) ? parseOnce(file, flags, features) : null;
      return unit != null ? unit : Parser.parse(file, features, problems);
    };
  }

  private static boolean isKept(SourceFile file) {
    return !file.path().equals(Program.MAIN) && file.text().length() <= MAX_FILE_LENGTH;
  }

  /** Null if there is something to report. */
  private @Nullable CompilationUnit parseOnce(
      SourceFile file, Set<String> flags, Features features) {
    Key key = new Key(file.path(), file.text(), flags);
    CompilationUnit unit = get(units, key);
    if (unit == null) {
      Problems problems = new Problems();
      unit = Parser.parse(file, features, problems);
      if (!problems.diagnostics().isEmpty() || !problems.unknowns().isEmpty()) {
        return null;
      }
      put(units, key, unit);
    }
    return unit;
  }

  /** Whether these libraries, all but a program's main one, are known to have nothing to report. */
  boolean areFaultless(List<LibraryElement> helpers) {
    return get(faultless, filesOf(helpers)) != null;
  }

  /** Notes that a program with these further libraries had nothing to report. */
  void noteFaultless(List<LibraryElement> helpers) {
    List<SourceFile> files = filesOf(helpers);
    if (files.stream().allMatch(HelperFiles::isKept)
        && !reachMain(helpers)
        && !gainChecks(helpers)) {
      put(faultless, files, true);
    }
  }

  /** Libraries that see the main one may have errors beside another. */
  private static boolean reachMain(List<LibraryElement> helpers) {
    for (LibraryElement library : helpers) {
      for (Directive directive : library.units().get(0).directives()) {
        ConfigurableUri uri =
            directive instanceof Directive.Import anImport
                ? anImport.uri()
                : directive instanceof Directive.Export export ? export.uri() : null;
        if (uri != null
            && uri.choices().stream()
                .anyMatch(each -> Uris.resolve(library.uri(), each).equals(Program.MAIN))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Checking a class marks the inherited methods that must check their arguments for its sake. */
  private static boolean gainChecks(List<LibraryElement> helpers) {
    for (LibraryElement library : helpers) {
      for (DeclaredElement declaration : library.declarations()) {
        if (declaration instanceof ContainerElement container
            && container.members().stream().anyMatch(HelperFiles::gainsChecks)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean gainsChecks(MemberElement member) {
    return member instanceof FunctionElement method
        && method.parameters().stream().anyMatch(ParameterElement::isCheckedOnlyForSubclass);
  }

  private static List<SourceFile> filesOf(List<LibraryElement> libraries) {
    List<SourceFile> files = new ArrayList<>();
    for (LibraryElement library : libraries) {
      for (CompilationUnit unit : library.units()) {
        files.add(unit.file());
      }
    }
    return files;
  }

  private synchronized <K, V> @Nullable V get(Map<K, V> map, K key) {
    return map.get(key);
  }

  private synchronized <K, V> void put(Map<K, V> map, K key, V value) {
    map.put(key, value);
    if (map.size() > MAX_ENTRIES) {
      map.remove(map.keySet().iterator().next());
    }
  }
}
