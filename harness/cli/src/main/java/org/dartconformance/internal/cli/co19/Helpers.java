package org.dartconformance.internal.cli.co19;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dartconformance.internal.core.model.SharedText;

/** The libraries and parts that a folder's tests reach. Each is read and held once. */
final class Helpers {
  private static final int KEY_LENGTH_IN_NAME = 12;

  private final Map<Path, DartFile> files = new HashMap<>();
  private final Map<String, String> texts = new HashMap<>();

  DartFile read(Path path) throws Inexpressible {
    DartFile file = files.get(path);
    if (file == null) {
      file = DartFile.read(path);
      files.put(path, file);
    }
    return file;
  }

  /** The one copy of a helper's text as a case has it. */
  String intern(String text) {
    return texts.computeIfAbsent(text, same -> same);
  }

  /** For each text that the cases hold more than once, its file's path in the output folder. */
  static Map<String, String> sharedAmong(List<ImportedCase> cases) {
    Set<String> seen = new HashSet<>();
    Map<String, String> paths = new HashMap<>();
    for (ImportedCase each : cases) {
      for (Bundle.Entry helper : each.helpers()) {
        if (!seen.add(helper.text()) && survivesAsFile(helper.text())) {
          paths.computeIfAbsent(helper.text(), text -> pathOf(helper));
        }
      }
    }
    return paths;
  }

  /** Reading a file takes a leading byte-order mark or zero byte for a sign of its encoding. */
  private static boolean survivesAsFile(String text) {
    return !text.startsWith("\ufeff") && text.indexOf(0) < 0;
  }

  /** Such as {@code shared/expect-0123456789ab.dart}. */
  private static String pathOf(Bundle.Entry helper) {
    String name = helper.name().substring(helper.name().lastIndexOf('/') + 1);
    return OutputFolder.SHARED + "/" + name.replaceFirst("\\.dart$", "") + suffixOf(helper.text());
  }

  /** How the name of a shared file with this text ends, which tells it from a user's own file. */
  static String suffixOf(String text) {
    return "-" + SharedText.of(text).key().substring(0, KEY_LENGTH_IN_NAME) + ".dart";
  }
}
