package org.dartconformance.internal.fuzz.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dartconformance.api.Program;
import org.dartconformance.internal.core.model.Expect;
import org.dartconformance.internal.core.model.ExpectedDiagnostic;
import org.dartconformance.internal.core.model.SharedText;
import org.dartconformance.internal.input.AtomicFile;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.Names;
import org.dartconformance.internal.input.Surrogates;
import org.dartconformance.internal.input.TextFile;
import org.dartconformance.internal.input.YamlText;

/** Writes disagreements as case files, one in each, and never over an earlier file. */
public final class FindingFiles {
  private static final int LONGEST_TITLE = 200;
  private static final int NAME_DIGITS = 8;

  private final Path folder;
  private final String implementation;
  private final long seed;

  public FindingFiles(Path folder, String implementation, long seed) {
    this.folder = folder;
    this.implementation = implementation;
    this.seed = seed;
  }

  /** Returns the file. The name comes from the program, so finding it again adds no second one. */
  public Path write(Disagreement finding) {
    String stem =
        Names.of(finding.symptom().kind())
            + "-"
            + SharedText.of(finding.program().toString()).key().substring(0, NAME_DIGITS);
    try {
      Files.createDirectories(folder);
      for (int copy = 1; ; copy++) {
        String id = copy == 1 ? stem : stem + "-" + copy;
        Path file = folder.resolve(id + ".yaml");
        String text = caseFile(id, finding);
        if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
          AtomicFile.write(file, header(finding) + text);
          return file;
        } else if (Files.isRegularFile(file)
            && new String(Files.readAllBytes(file), UTF_8).endsWith(text)) {
          return file;
        }
      }
    } catch (IOException e) {
      throw BadInputException.of(TextFile.shown(folder), "written", e);
    }
  }

  private String header(Disagreement finding) {
    return comment("Written by `conform fuzz` with seed " + seed + ", for " + implementation + ".")
        + comment("This is a disagreement with the reference, which may be the one at fault.")
        + comment("`expect` is the reference's result: check it against the specification.")
        + comment("Made from " + finding.candidate().origin() + ".");
  }

  private static String comment(String text) {
    return "# " + text.replaceAll("[^\\x20-\\x7e]", "?") + "\n";
  }

  private static String caseFile(String id, Disagreement finding) {
    Program program = finding.program();
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("id", id);
    String title = finding.title().replaceAll("\\s+", " ");
    entry.put(
        "title",
        title.length() <= LONGEST_TITLE ? title : Surrogates.prefix(title, LONGEST_TITLE) + "...");
    if (!program.flags().isEmpty()) {
      entry.put("needs", List.copyOf(program.flags()));
    }
    entry.put("source", program.source());
    if (!program.files().isEmpty()) {
      entry.put("files", program.files());
    }
    entry.put("expect", expectation(finding.candidate().expect()));
    return YamlText.of(Map.of("cases", List.of(entry)));
  }

  private static Map<String, Object> expectation(Expect expect) {
    Map<String, Object> keys = new LinkedHashMap<>();
    String stdout = expect.stdout();
    if (expect.negative()) {
      keys.put("diagnostics", expect.diagnostics().stream().map(FindingFiles::diagnostic).toList());
    } else if (stdout == null) {
      keys.put("completes", true);
    } else {
      // The reader takes one final newline off.
      keys.put("stdout", stdout.contains("\n") ? stdout + "\n" : stdout);
    }
    if (expect.thrown() != null) {
      keys.put("throws", Map.of("type", expect.thrown().type()));
    }
    return keys;
  }

  private static Map<String, Object> diagnostic(ExpectedDiagnostic expected) {
    Map<String, Object> keys = new LinkedHashMap<>();
    if (!expected.file().equals(Program.MAIN)) {
      keys.put("file", expected.file());
    }
    keys.put("line", expected.places().get(0).line());
    keys.put("kind", expected.kinds().get(0));
    return keys;
  }
}
