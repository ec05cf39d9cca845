package org.dartconformance.internal.reports.site;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dartconformance.internal.core.results.CodeFindings;
import org.dartconformance.internal.core.results.Findings;
import org.dartconformance.internal.core.results.Findings.Effect;
import org.dartconformance.internal.input.Names;
import org.jspecify.annotations.Nullable;

/**
 * What the Designs page knows of one {@code whatif} file before it loads any list. Each long list
 * is cut into files, so that a page of it costs the same however long the list is.
 *
 * @param counts the programs that were run, by effect
 * @param code null if no code was compared statically
 */
record WhatIfData(
    String flag,
    String implementation,
    int unchanged,
    Map<String, Integer> counts,
    int itemsPerFile,
    @Nullable CodeData code) {
  private static final int ITEMS_PER_FILE = 100;
  private static final int MOST_MISSING = 10;

  private record FindingData(Findings.Finding finding, List<String> diff) {}

  /** {@link CodeFindings} with the lengths of its long lists in their place. */
  record CodeData(
      int packages,
      int libraries,
      int lines,
      int sites,
      int undecided,
      boolean runTimeOnly,
      List<String> platforms,
      int errors,
      int skipped,
      List<CodeFindings.Missing> missing,
      List<CodeFindings.PackageSummary> byPackage,
      List<KindData> byKind) {}

  record KindData(Effect effect, String form, long count) {}

  static WhatIfData of(Findings whatIf) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (Effect effect : Effect.values()) {
      counts.put(Names.of(effect), programs(whatIf, effect).size());
    }
    CodeFindings code = whatIf.code();
    return new WhatIfData(
        whatIf.flag(),
        whatIf.implementation().name(),
        whatIf.unchanged(),
        counts,
        ITEMS_PER_FILE,
        code == null ? null : codeData(code));
  }

  private static List<Findings.Finding> programs(Findings whatIf, Effect effect) {
    return whatIf.with(effect).stream().filter(finding -> !finding.library()).toList();
  }

  private static CodeData codeData(CodeFindings code) {
    List<KindData> byKind = new ArrayList<>();
    for (Effect effect : Effect.values()) {
      code.with(effect).stream()
          .collect(groupingBy(CodeFindings.Change::form, TreeMap::new, counting()))
          .forEach((form, count) -> byKind.add(new KindData(effect, form, count)));
    }
    return new CodeData(
        code.packages(),
        code.libraries(),
        code.lines(),
        code.sites(),
        code.undecided(),
        code.runTimeOnly(),
        code.platforms(),
        code.errors().size(),
        code.skipped().size(),
        code.missing().stream().limit(MOST_MISSING).toList(),
        code.byPackage().stream()
            .sorted(Comparator.comparing(CodeFindings.PackageSummary::name))
            .toList(),
        byKind);
  }

  /** The content of each file of the lists, by a name such as {@code errors-0}. */
  static Map<String, Supplier<Object>> listFiles(Findings whatIf) {
    Map<String, Supplier<Object>> files = new LinkedHashMap<>();
    CodeFindings code = whatIf.code();
    for (Effect effect : Effect.values()) {
      cut(
          "programs-" + Names.of(effect),
          programs(whatIf, effect),
          finding -> new FindingData(finding, finding.outputDiff()),
          files);
      if (code != null) {
        // In the order of the packages, so that one package's changes are a range of the list.
        List<CodeFindings.Change> changes = new ArrayList<>(code.with(effect));
        changes.sort(Comparator.comparing(CodeFindings.Change::packageName));
        cut("changes-" + Names.of(effect), changes, change -> change, files);
      }
    }
    if (code != null) {
      cut("errors", code.errors(), problem -> problem, files);
      cut("skipped", code.skipped(), problem -> problem, files);
    }
    return files;
  }

  private static <T> void cut(
      String list, List<T> items, Function<T, Object> shown, Map<String, Supplier<Object>> files) {
    for (int from = 0; from < items.size(); from += ITEMS_PER_FILE) {
      List<T> part = items.subList(from, Math.min(items.size(), from + ITEMS_PER_FILE));
      files.put(list + "-" + from / ITEMS_PER_FILE, () -> part.stream().map(shown).toList());
    }
  }
}
