package org.dartconformance.internal.adapters.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dartconformance.api.Diagnostic;
import org.dartconformance.api.Program;
import org.jspecify.annotations.Nullable;

/**
 * Finds diagnostics in a tool's output.
 *
 * @param groups those of {@link #GROUPS} that the pattern has
 */
public record DiagnosticPattern(
    Pattern pattern, Set<String> groups, Function<String, @Nullable String> kinds) {
  public static final List<String> GROUPS =
      List.of("file", "line", "column", "severity", "code", "message");

  private static final Pattern COLOUR = Pattern.compile("\\e\\[[0-9;]*[mK]");
  private static final Pattern REMARK = Pattern.compile("(?i)info|hint|note|context|lint");
  private static final Pattern WARNING = Pattern.compile("(?i)w|warn(ing)?");

  /** The diagnostics of the program in {@code folder}, which was also the tool's working folder. */
  List<Diagnostic> find(String output, Path folder, Program program) {
    List<Diagnostic> found = new ArrayList<>();
    Matcher match = pattern.matcher(plain(output));
    while (match.find()) {
      String severity = group(match, "severity");
      if (REMARK.matcher(severity).matches()) {
        continue;
      }
      String code = group(match, "code");
      String message = groups.contains("message") ? group(match, "message") : match.group().strip();
      String kind = code.isEmpty() ? null : kinds.apply(code);
      found.add(
          new Diagnostic(
              WARNING.matcher(severity).matches()
                  ? Diagnostic.Severity.WARNING
                  : Diagnostic.Severity.ERROR,
              fileOf(group(match, "file"), folder, program),
              number(match, "line"),
              number(match, "column"),
              kind == null ? kinds.apply(message) : kind,
              (code.isEmpty() ? "" : code + ": ") + message.replace(folder + File.separator, "")));
    }
    return found;
  }

  /** Output as patterns see it: without colours, and with {@code \n} line ends. */
  static String plain(String output) {
    return COLOUR.matcher(output).replaceAll("").replace("\r\n", "\n");
  }

  private String group(Matcher match, String name) {
    return groups.contains(name) ? Objects.toString(match.group(name), "").strip() : "";
  }

  private int number(Matcher match, String name) {
    String digits = group(match, name);
    return digits.matches("[0-9]{1,9}") ? Integer.parseInt(digits) : 0;
  }

  /** Tools write a path as it was given, relative, absolute or as a URI. */
  private static String fileOf(String reported, Path folder, Program program) {
    if (reported.isEmpty()) {
      return Program.MAIN;
    }
    String path = reported.replace('\\', '/');
    String marker = "/" + folder.getFileName() + "/";
    String parent = requireNonNull(folder.getParent()).getFileName() + marker;
    int inFolder = path.indexOf(parent);
    String file =
        inFolder < 0 ? path.replaceFirst("^\\./", "") : path.substring(inFolder + parent.length());
    boolean encoded =
        !program.files().containsKey(file) && file.matches("([^%]|%\\p{XDigit}{2})*+");
    return encoded ? URLDecoder.decode(file.replace("+", "%2B"), UTF_8) : file;
  }
}
