package org.dartconformance.internal.cli.co19;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.Faults;
import org.dartconformance.internal.input.TextFile;

/** Imports folders of tests. Each becomes a feature, with a case file for each test. */
final class Importer {
  /** What became of one folder; {@code skipped} has a line for each test that was left out. */
  record Summary(Path output, int imported, List<String> skipped) {}

  private static final Pattern TEST_NAME = Pattern.compile("(.*[_.-])?t\\d+\\.dart");

  /** Leaves room for a number within the limit on an id's length. */
  private static final int MAX_SLUG_LENGTH = 110;

  private final Options options;

  Importer(Set<String> knownFlags) {
    options = new Options(knownFlags);
  }

  /** Writes nothing unless every folder has tests and every output folder is the import's own. */
  List<Summary> run(List<Path> folders, Path out) {
    record Job(Path folder, List<Path> tests, OutputFolder output) {}
    Faults faults = new Faults();
    Set<String> features = new HashSet<>();
    Map<Path, Job> jobs = new LinkedHashMap<>();
    for (Path folder : folders.stream().map(f -> f.toAbsolutePath().normalize()).toList()) {
      if (!jobs.containsKey(folder)) {
        String name = String.valueOf(folder.getFileName());
        Path output = out.resolve(unique("co19-" + slug(name), features));
        faults
            .attempt(() -> new Job(folder, testsIn(folder), OutputFolder.claim(output)))
            .ifPresent(job -> jobs.put(folder, job));
      }
    }
    faults.throwIfAny();
    return jobs.values().stream().map(job -> convert(job.folder, job.tests, job.output)).toList();
  }

  private Summary convert(Path folder, List<Path> tests, OutputFolder output) {
    List<String> skipped = new ArrayList<>();
    record Named(String id, String title, ImportedCase content) {}
    Set<String> ids = new HashSet<>();
    Helpers helpers = new Helpers();
    List<Named> cases = new ArrayList<>();
    for (Path test : tests) {
      String title = Bundle.joined(folder.relativize(test));
      String id = unique(slug(title.substring(0, title.length() - ".dart".length())), ids);
      try {
        cases.add(new Named(id, title, ImportedCase.read(test, options, helpers)));
      } catch (Inexpressible e) {
        skipped.add((title + ": " + e.getMessage()).replaceAll("\\p{Cntrl}", "?"));
      }
    }
    Map<String, String> sharedPaths =
        Helpers.sharedAmong(cases.stream().map(Named::content).toList());
    sharedPaths.forEach((text, path) -> output.write(path, text));
    for (Named each : cases) {
      output.write(each.id + ".yaml", each.content.toYaml(each.id, each.title, sharedPaths));
    }
    output.finish(skipped);
    return new Summary(output.path(), tests.size() - skipped.size(), skipped);
  }

  private static List<Path> testsIn(Path folder) {
    String shown = TextFile.shown(folder);
    if (!Files.isDirectory(folder)) {
      throw new BadInputException(
          shown, 0, Files.exists(folder) ? "is not a folder" : "no such folder");
    }
    List<Path> tests;
    // The dot makes the walk enter a folder that is itself a link.
    try (Stream<Path> all = Files.walk(folder.resolve("."))) {
      tests = all.map(Path::normalize).filter(Importer::isTest).sorted().toList();
    } catch (IOException e) {
      throw BadInputException.of(shown, "read", e);
    } catch (UncheckedIOException e) {
      throw BadInputException.of(shown, "read", new IOException(e.getMessage(), e));
    }
    if (tests.isEmpty()) {
      throw new BadInputException(shown, 0, "holds no co19 test; their names end like _t01.dart");
    }
    return tests;
  }

  private static boolean isTest(Path file) {
    return TEST_NAME.matcher(String.valueOf(file.getFileName())).matches()
        && !Files.isDirectory(file);
  }

  private static String slug(String name) {
    String words = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    return words.substring(Math.max(0, words.length() - MAX_SLUG_LENGTH)).replaceAll("^-|-$", "");
  }

  private static String unique(String name, Set<String> taken) {
    String candidate = name;
    for (int n = 2; !taken.add(candidate); n++) {
      candidate = name + "-" + n;
    }
    return candidate;
  }
}
