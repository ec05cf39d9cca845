package org.dartconformance.internal.core.model;

import com.fasterxml.jackson.annotation.JsonGetter;
import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.dartconformance.api.Program;
import org.jspecify.annotations.Nullable;

/**
 * A program with what must happen to it. An {@code under} entry and a twin are cases too.
 *
 * @param id {@code feature/name}, then {@code @flag} for an {@code under} entry, then {@code #twin}
 * @param rules as written: {@code rule} or {@code feature/rule}
 * @param needs the flags to turn on, sorted
 * @param proposal whether one of those flags has not shipped
 * @param file the case file: relative to the project for the suite's, else as the user names it
 * @param files every file but {@code main.dart}, the shared ones included
 * @param shared the {@link SharedText#key} of each of those files that is stored once for all cases
 * @param under the flag of the {@code under} entry that this case is
 * @param control why the case passes with its flag off as well
 * @param noTwin why no twin can exist
 * @param bugs the public reports whose fault the case would catch, each as {@code owner/repo#123}
 * @param disputed set if the case counts in no score; a twin shares its case's dispute
 * @param twin the {@code desugared} form; in results it stands in the twin's own result
 */
public record TestCase(
    String id,
    String feature,
    String title,
    List<String> rules,
    List<String> needs,
    boolean proposal,
    String file,
    int line,
    String source,
    Map<String, String> files,
    Map<String, String> shared,
    Expect expect,
    @Nullable String under,
    @Nullable String control,
    @Nullable String noTwin,
    List<String> bugs,
    @Nullable Dispute disputed,
    @JsonIgnore @Nullable TestCase twin) {

  public static final String TWIN_SUFFIX = "#twin";

  /** A case that shares no file, names no bug and is not disputed. */
  public TestCase(
      String id,
      String feature,
      String title,
      List<String> rules,
      List<String> needs,
      boolean proposal,
      String file,
      int line,
      String source,
      Map<String, String> files,
      Expect expect,
      @Nullable String under,
      @Nullable String control,
      @Nullable String noTwin,
      @Nullable TestCase twin) {
    this(
        id, feature, title, rules, needs, proposal, file, line, source, files, Map.of(), expect,
        under, control, noTwin, List.of(), null, twin);
  }

  /** The id of the case that a twin stands for; any other id as it is. */
  public static String withoutTwin(String id) {
    return id.endsWith(TWIN_SUFFIX) ? id.substring(0, id.length() - TWIN_SUFFIX.length()) : id;
  }

  /** The id that this case shares with the other designs' variants of its program. */
  public String baseId() {
    return under == null ? id : id.substring(0, id.lastIndexOf('@'));
  }

  /** The files that are stored with the case: all but the shared ones. */
  @JsonGetter("files")
  public Map<String, String> ownFiles() {
    Map<String, String> own = new TreeMap<>(files);
    own.keySet().removeAll(shared.keySet());
    return own;
  }

  /** The same case with these files. */
  public TestCase withFiles(Map<String, String> all) {
    return new TestCase(
        id, feature, title, rules, needs, proposal, file, line, source, all, shared, expect, under,
        control, noTwin, bugs, disputed, twin);
  }

  /** The program with all the flags that it needs. */
  public Program program() {
    return new Program(source, files, Set.copyOf(needs));
  }
}
