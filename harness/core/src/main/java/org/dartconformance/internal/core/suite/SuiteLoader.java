package org.dartconformance.internal.core.suite;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.input.Faults;
import org.dartconformance.internal.input.TextFile;
import org.dartconformance.internal.input.YamlValue;

/** Sorts the named files by their role, and reads them with the suite that they build on. */
final class SuiteLoader {
  private record Content(Path file, boolean isExpectations, List<TestCase> cases, Faults faults) {}

  private final Home home;
  private final List<Path> paths;
  private final Faults faults;
  private final VocabularyReader vocabularyReader;
  private final SharedFiles sharedFiles = new SharedFiles();
  private final Map<String, Map<String, String>> ruleNames = new ConcurrentHashMap<>();
  private final Map<String, TestCase> cases = new TreeMap<>();
  private final Map<String, Path> files = new HashMap<>();
  private final List<Path> expectationFiles = new ArrayList<>();

  SuiteLoader(Home defaultHome, List<Path> paths, Faults faults) {
    this.home = defaultHome.orCheckoutOf(paths);
    this.paths = paths.isEmpty() ? List.of(home.cases()) : paths;
    this.faults = faults;
    this.vocabularyReader = vocabularyOf(home, faults);
  }

  static VocabularyReader vocabularyOf(Home home, Faults faults) {
    VocabularyReader reader = new VocabularyReader(faults);
    reader.readKinds(home.cases().resolve(Home.KINDS_FILE));
    home.featureFolders().forEach(folder -> reader.readFeature(folder.resolve(Home.FEATURE_FILE)));
    return reader;
  }

  Map<String, YamlValue> ruleEntries() {
    return vocabularyReader.ruleEntries();
  }

  Suite load() {
    Map<Path, Path> named = find(paths);
    Map<Path, Path> all = new LinkedHashMap<>();
    if (named.values().stream().anyMatch(home::holds)) {
      all.putAll(find(List.of(home.cases())));
    }
    boolean anyOfSuite = !all.isEmpty();
    named.forEach(all::putIfAbsent);
    all.values().stream()
        .filter(file -> isFeature(file) && !home.holds(file))
        .forEach(vocabularyReader::readFeature);
    Vocabulary vocabulary = vocabularyReader.finish();
    Set<String> namedFiles = named.values().stream().map(home::shown).collect(Collectors.toSet());
    all.remove(home.cases().resolve(Home.KINDS_FILE));
    all.remove(home.retired());
    List.copyOf(all.values()).parallelStream()
        .filter(file -> !isFeature(file))
        .map(file -> read(file, vocabulary))
        .toList()
        .forEach(this::add);
    List<TestCase> chosen =
        cases.values().stream().filter(each -> namedFiles.contains(each.file())).toList();
    return new Suite(
        home,
        vocabulary,
        List.copyOf(cases.values()),
        chosen,
        anyOfSuite && chosen.size() == cases.size(),
        files,
        expectationFiles,
        faults.warnings());
  }

  /** The files by their real paths, so that one that is named twice is read once. */
  private Map<Path, Path> find(List<Path> roots) {
    Map<Path, Path> found = new LinkedHashMap<>();
    for (Path root : roots) {
      faults
          .attempt(() -> YamlFiles.under(root))
          .orElse(List.of())
          .forEach(file -> found.putIfAbsent(Home.real(file), file));
    }
    return found;
  }

  private static boolean isFeature(Path file) {
    return YamlFiles.name(file).equals(Home.FEATURE_FILE);
  }

  /** Changes only the loader's caches, so that files can be read side by side. */
  private Content read(Path file, Vocabulary vocabulary) {
    Faults own = new Faults();
    YamlValue document = YamlValue.read(file, own).orElse(null);
    if (document == null) {
      return new Content(file, false, List.of(), own);
    }
    Set<String> keys = document.isMap() ? document.entries().keySet() : Set.of();
    if (!keys.contains("cases")
        && Stream.of("known", "unsupported-flags", "supported-flags").anyMatch(keys::contains)) {
      return new Content(file, true, List.of(), own);
    }
    if (!keys.contains("cases") && YamlFiles.name(file).equals(Home.FORMS_FILE)) {
      return new Content(file, false, List.of(), own);
    }
    if (!keys.contains("cases") && keys.containsAll(List.of("summary", "rules"))) {
      document.fault("a feature's description must be named exactly " + Home.FEATURE_FILE);
      return new Content(file, false, List.of(), own);
    }
    String feature = YamlFiles.folderName(file);
    if (home.holds(file) && vocabulary.feature(feature).isEmpty()) {
      document.fault(
          "a case file in the suite must lie in a feature's folder, beside a valid "
              + Home.FEATURE_FILE);
      return new Content(file, false, List.of(), own);
    }
    Map<String, String> rules =
        ruleNames.computeIfAbsent(feature, name -> CaseFileReader.ruleNames(vocabulary, name));
    CaseFileReader reader =
        new CaseFileReader(
            vocabulary, feature, rules, home.shown(file), name -> sharedFiles.read(file, name));
    return new Content(file, false, reader.read(document), own);
  }

  private void add(Content content) {
    faults.addAll(content.faults());
    if (content.isExpectations()) {
      expectationFiles.add(content.file());
    }
    for (TestCase each : content.cases()) {
      files.putIfAbsent(each.file(), content.file());
      TestCase first = cases.putIfAbsent(each.id(), each);
      if (first != null && each.under() == null) {
        faults.add(
            TextFile.shown(content.file()),
            each.line(),
            "duplicate id '"
                + each.id()
                + "'; it is first at "
                + first.file()
                + ":"
                + first.line());
      }
    }
  }
}
