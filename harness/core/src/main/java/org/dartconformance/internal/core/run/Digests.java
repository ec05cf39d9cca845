package org.dartconformance.internal.core.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.core.model.Expect;
import org.dartconformance.internal.core.model.Sha256;
import org.dartconformance.internal.core.model.TestCase;

/** Short fingerprints, by which reports and {@code merge} tell whether two runs are comparable. */
public final class Digests {
  private static final int BYTES_KEPT = 8;

  private static final int LONG_FILE = 4096;

  private final MessageDigest digest = Sha256.newDigest();
  private final Map<String, String> longFiles = new HashMap<>();

  private Digests() {}

  /** Covers what decides verdicts, so a case may move or be retitled without a new revision. */
  static String revision(List<TestCase> cases) {
    Digests digests = new Digests();
    cases.forEach(digests::add);
    return digests.hex();
  }

  /** Covers the ids, which must be sorted. */
  public static String selection(List<String> ids) {
    Digests digests = new Digests();
    ids.forEach(digests::add);
    return digests.hex();
  }

  private void add(TestCase each) {
    add(each.id());
    add(each.needs().toString());
    add(each.source());
    each.files().forEach((path, text) -> add(path + "\0" + standInFor(text)));
    Expect expect = each.expect();
    Expect.Throws thrown = expect.thrown();
    add(expect.stdout() + "\0" + expect.prints());
    add(thrown == null ? "" : thrown.type() + "\0" + thrown.message());
    expect.diagnostics().forEach(diagnostic -> add(diagnostic.describe() + diagnostic.optional()));
    if (each.twin() != null) {
      add(each.twin());
    }
  }

  /** Thousands of imported cases may share one long file, which is then read only once. */
  private String standInFor(String file) {
    return file.length() < LONG_FILE
        ? file
        : longFiles.computeIfAbsent(file, text -> selection(List.of(text)));
  }

  private void add(String text) {
    digest.update(text.getBytes(UTF_8));
    digest.update((byte) 0);
  }

  private String hex() {
    return HexFormat.of().formatHex(digest.digest(), 0, BYTES_KEPT);
  }
}
