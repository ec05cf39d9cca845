package org.dartconformance.internal.cli.co19;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import org.dartconformance.api.Program;
import org.dartconformance.internal.input.YamlText;

/** One test as the content of a case file. */
record ImportedCase(List<Bundle.Entry> files, SortedSet<String> needs, List<ExpectedError> errors) {
  /** Starts every case file that an import writes, and so tells them from the user's own. */
  static final String HEADER = "# Written by `conform import co19`; co19's licence applies.\n";

  static ImportedCase read(Path test, Options options, Helpers helpers) throws Inexpressible {
    DartFile main = DartFile.read(test);
    SortedSet<String> needs = options.needs(main.name(), main.text());
    List<Bundle.Entry> files = Bundle.of(main, helpers);
    List<ExpectedError> errors = new ArrayList<>();
    for (Bundle.Entry file : files) {
      errors.addAll(ExpectedError.of(file.name(), file.original().markers()));
    }
    if (!errors.isEmpty() && errors.stream().allMatch(ExpectedError::optional)) {
      throw new Inexpressible(main.name(), 0, "no error is expected of both front ends");
    }
    return new ImportedCase(files, needs, errors);
  }

  List<Bundle.Entry> helpers() {
    return files.subList(1, files.size());
  }

  /** The case file; {@code sharedPaths} has the file for each text that is not written inline. */
  String toYaml(String id, String title, Map<String, String> sharedPaths) {
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("id", id);
    entry.put("title", title);
    if (!needs.isEmpty()) {
      entry.put("needs", new ArrayList<>(needs));
    }
    entry.put("expect", expect());
    entry.put("source", files.get(0).text());
    Map<String, Map<String, String>> others = new TreeMap<>();
    for (Bundle.Entry helper : helpers()) {
      String path = sharedPaths.get(helper.text());
      others
          .computeIfAbsent(path == null ? "files" : "shared", key -> new LinkedHashMap<>())
          .put(helper.name(), path == null ? helper.text() : path);
    }
    entry.putAll(others);
    return HEADER + YamlText.of(Map.of("cases", List.of(entry)));
  }

  private Map<String, Object> expect() {
    if (!errors.isEmpty()) {
      return Map.of("diagnostics", errors.stream().map(ImportedCase::diagnostic).toList());
    }
    return files.stream().anyMatch(file -> file.original().startsAsync())
        ? Map.of("prints", List.of("unittest-suite-success"))
        : Map.of("completes", true);
  }

  private static Map<String, Object> diagnostic(ExpectedError error) {
    Map<String, Object> diagnostic = new LinkedHashMap<>();
    diagnostic.put("line", error.lines().size() == 1 ? error.lines().get(0) : error.lines());
    if (!error.file().equals(Program.MAIN)) {
      diagnostic.put("file", error.file());
    }
    if (error.optional()) {
      diagnostic.put("optional", true);
    }
    return diagnostic;
  }
}
