package org.dartconformance.internal.core.suite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dartconformance.internal.core.model.Dispute;
import org.dartconformance.internal.core.model.Expect;
import org.dartconformance.internal.core.model.Feature;
import org.dartconformance.internal.core.model.Rule;
import org.dartconformance.internal.core.model.SharedText;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.input.Names;
import org.dartconformance.internal.input.YamlMap;
import org.dartconformance.internal.input.YamlValue;
import org.jspecify.annotations.Nullable;

/** Reads one case file, and expands its {@code under} entries and twins into cases. */
final class CaseFileReader {
  static final List<String> FILE_KEYS = List.of("format", "needs", "cases");

  private static final List<String> COMMON_KEYS =
      List.of("title", "rules", "needs", "control", "desugared", "no-twin", "bugs", "disputed");

  static final List<String> CASE_KEYS =
      plus(COMMON_KEYS, List.of("id", "source", "files", "shared", "expect", "under"));
  static final List<String> UNDER_KEYS = plus(COMMON_KEYS, ExpectReader.KEYS);

  /** What a case and its {@code under} entries have in common. */
  private record Base(
      String id, String title, List<String> rules, List<String> needs, Sources sources) {}

  private final Vocabulary vocabulary;
  private final String feature;
  private final String file;
  private final Function<YamlValue, Optional<SharedText>> sharedFiles;
  private final Map<String, String> ruleNames;

  CaseFileReader(
      Vocabulary vocabulary,
      String feature,
      Map<String, String> ruleNames,
      String file,
      Function<YamlValue, Optional<SharedText>> sharedFiles) {
    this.ruleNames = ruleNames;
    this.sharedFiles = sharedFiles;
    this.vocabulary = vocabulary;
    this.feature = feature;
    this.file = file;
  }

  /** The rule that each name means in the cases of a feature. */
  static Map<String, String> ruleNames(Vocabulary vocabulary, String feature) {
    Map<String, String> ruleNames = new HashMap<>();
    boolean featureless = vocabulary.feature(feature).isEmpty();
    for (Feature each : vocabulary.features()) {
      for (Rule rule : each.rules()) {
        String fullId = each.id() + "/" + rule.id();
        ruleNames.put(fullId, fullId);
        if (each.id().equals(feature)) {
          ruleNames.put(rule.id(), rule.id());
        } else if (featureless) {
          ruleNames.putIfAbsent(rule.id(), fullId);
        }
      }
    }
    return ruleNames;
  }

  List<TestCase> read(YamlValue document) {
    YamlMap root = document.map(FILE_KEYS);
    root.checkFormat(1);
    List<String> needs = flags(root);
    List<TestCase> cases = new ArrayList<>();
    if (document.isMap() && root.required("cases").isPresent() && root.items("cases").isEmpty()) {
      root.fault("'cases' lists no case");
    }
    for (YamlValue item : root.items("cases")) {
      if (item.isMap()) {
        readCase(item.map(CASE_KEYS), needs, cases);
      } else {
        item.fault("a case must be a map with 'id', 'source' and 'expect'");
      }
    }
    return cases;
  }

  private void readCase(YamlMap map, List<String> fileNeeds, List<TestCase> cases) {
    String id = Ids.of(map);
    Base base =
        new Base(
            feature + "/" + id,
            Objects.toString(map.optionalText("title"), "").strip(),
            rules(map),
            plus(fileNeeds, flags(map)),
            Sources.read(map, Sources.NONE, sharedFiles));
    ExpectReader expects = new ExpectReader(base.sources(), vocabulary.kinds().keySet());
    List<TestCase> variants = new ArrayList<>();
    map.required("expect")
        .ifPresent(
            expect ->
                variants.add(
                    variant(base, null, map, expects.read(expect.map(ExpectReader.KEYS)))));
    map.optional("under")
        .map(YamlValue::entries)
        .orElse(Map.of())
        .forEach(
            (flag, value) -> {
              if (!vocabulary.flags().containsKey(flag)) {
                value.fault(Names.unknown("flag", flag, vocabulary.flags().keySet()));
              } else if (base.needs().contains(flag)) {
                value.fault(
                    "the case already needs '"
                        + flag
                        + "', so 'under' contradicts or repeats its 'expect'");
              }
              YamlMap entry = value.map(UNDER_KEYS);
              variants.add(variant(base, flag, entry, expects.read(entry)));
            });
    if (!id.isEmpty()) {
      cases.addAll(variants);
    }
  }

  private TestCase variant(Base base, @Nullable String under, YamlMap map, Expect expect) {
    Set<String> needs = new TreeSet<>(plus(base.needs(), flags(map)));
    if (under != null) {
      needs.add(under);
    }
    vocabulary.conflictAmong(needs).ifPresent(map::fault);
    if (map.has("desugared") && map.has("no-twin")) {
      map.fault("'desugared' and 'no-twin' contradict each other");
    }
    if (map.has("control") && needs.isEmpty()) {
      map.fault("a 'control' shows what a flag leaves alone, and this case needs no flag");
    }
    Base own =
        new Base(
            under == null ? base.id() : base.id() + "@" + under,
            Objects.toString(map.optionalText("title"), base.title()).strip(),
            map.has("rules") ? rules(map) : base.rules(),
            List.copyOf(needs),
            base.sources());
    Dispute dispute = Upstream.dispute(map);
    return new TestCase(
        own.id(),
        feature,
        own.title(),
        own.rules(),
        own.needs(),
        !needs.stream().allMatch(vocabulary::shipped),
        file,
        map.line(),
        base.sources().main(),
        base.sources().files(),
        base.sources().shared(),
        expect,
        under,
        reason(map, "control"),
        reason(map, "no-twin"),
        Upstream.bugs(map),
        dispute,
        map.optional("desugared").map(value -> twin(own, value, expect, dispute)).orElse(null));
  }

  private TestCase twin(Base of, YamlValue value, Expect expect, @Nullable Dispute dispute) {
    if (expect.negative()) {
      value.fault("'desugared' is for a running case, and this one expects a compile-time error");
    }
    Sources sources =
        value.isMap()
            ? Sources.read(value.map("source", "files", "shared"), of.sources(), sharedFiles)
            : of.sources().withMain(value.exactText().orElse(""));
    List<String> needs = of.needs().stream().filter(vocabulary::available).toList();
    return new TestCase(
        of.id() + TestCase.TWIN_SUFFIX,
        feature,
        of.title(),
        of.rules(),
        needs,
        !needs.stream().allMatch(vocabulary::shipped),
        file,
        value.line(),
        sources.main(),
        sources.files(),
        sources.shared(),
        new Expect(expect.stdout(), expect.prints(), expect.thrown(), List.of()),
        null,
        null,
        null,
        List.of(),
        dispute,
        null);
  }

  private static @Nullable String reason(YamlMap map, String key) {
    String reason = map.optionalText(key);
    if (reason != null && (reason.isBlank() || reason.equals("true") || reason.equals("false"))) {
      map.fault("'" + key + "' takes the reason, as a sentence");
    }
    return reason == null ? null : reason.strip();
  }

  private List<String> flags(YamlMap map) {
    return map.names("needs", "flag", vocabulary.flags().keySet());
  }

  private List<String> rules(YamlMap map) {
    return map.names("rules", "rule", ruleNames.keySet()).stream()
        .map(name -> ruleNames.getOrDefault(name, name))
        .toList();
  }

  private static List<String> plus(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
