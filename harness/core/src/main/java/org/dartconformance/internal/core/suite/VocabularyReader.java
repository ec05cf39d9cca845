package org.dartconformance.internal.core.suite;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dartconformance.internal.core.model.Feature;
import org.dartconformance.internal.core.model.Flag;
import org.dartconformance.internal.core.model.Phase;
import org.dartconformance.internal.core.model.Rule;
import org.dartconformance.internal.input.Faults;
import org.dartconformance.internal.input.YamlMap;
import org.dartconformance.internal.input.YamlValue;

/** Reads {@code diagnostics.yaml} and each {@code feature.yaml}. */
final class VocabularyReader {
  static final List<String> FEATURE_KEYS =
      List.of("format", "title", "summary", "links", "flags", "rules", "not-modelled");
  static final List<String> FLAG_KEYS =
      List.of("id", "status", "since", "available", "conflicts", "summary");
  static final List<String> RULE_KEYS = List.of("id", "text", "flag", "ours", "url");

  private final Faults faults;
  private final List<Feature> features = new ArrayList<>();
  private final Map<String, Flag> flags = new TreeMap<>();
  private final Map<String, Phase> kinds = new TreeMap<>();
  private final Map<String, YamlValue> ruleEntries = new LinkedHashMap<>();
  private final List<YamlValue> flagUses = new ArrayList<>();

  VocabularyReader(Faults faults) {
    this.faults = faults;
  }

  void readKinds(Path file) {
    YamlValue.read(file, faults).ifPresent(root -> readKinds(root.map("format", "kinds")));
  }

  private void readKinds(YamlMap root) {
    root.checkFormat(1);
    root.required("kinds");
    for (YamlValue item : root.items("kinds")) {
      YamlMap kind = item.map("id", "phase", "summary");
      String id = Ids.of(kind);
      kind.text("summary");
      Phase phase =
          kind.required("phase")
              .flatMap(v -> v.constant("phase", Phase.class))
              .orElse(Phase.SEMANTIC);
      if (kinds.put(id, phase) != null) {
        kind.fault("duplicate kind id '" + id + "'");
      }
    }
  }

  /** A feature that is already known is validated and otherwise left as it is. */
  void readFeature(Path file) {
    String id = YamlFiles.folderName(file);
    boolean known = features.stream().anyMatch(feature -> feature.id().equals(id));
    VocabularyReader target = known ? new VocabularyReader(faults) : this;
    YamlValue.read(file, faults).ifPresent(root -> target.readFeature(id, root.map(FEATURE_KEYS)));
  }

  private void readFeature(String id, YamlMap root) {
    root.checkFormat(1);
    root.required("rules");
    features.add(
        new Feature(
            id,
            root.text("title"),
            root.text("summary").strip(),
            root.items("links").stream().map(VocabularyReader::link).toList(),
            root.items("flags").stream().map(this::flag).toList(),
            root.items("rules").stream().map(rule -> rule(id, rule)).toList(),
            root.texts("not-modelled")));
  }

  private static Feature.Link link(YamlValue value) {
    YamlMap link = value.map("title", "url");
    return new Feature.Link(link.text("title"), Upstream.url(link, "a link"));
  }

  private Flag flag(YamlValue value) {
    YamlMap map = value.map(FLAG_KEYS);
    Flag flag =
        new Flag(
            Ids.of(map),
            map.required("status")
                .flatMap(v -> v.constant("status", Flag.Status.class))
                .orElse(Flag.Status.PROPOSED),
            map.optionalText("since"),
            map.truth("available"),
            map.texts("conflicts"),
            map.text("summary").strip());
    if ((flag.status() == Flag.Status.SHIPPED) != map.has("since")) {
      map.fault("a flag has 'since' if and only if its status is 'shipped'");
    }
    if (flags.putIfAbsent(flag.id(), flag) != null) {
      map.fault("duplicate flag id '" + flag.id() + "'; one feature declares each flag");
    }
    flagUses.addAll(map.items("conflicts"));
    return flag;
  }

  private Rule rule(String feature, YamlValue value) {
    YamlMap map = value.map(RULE_KEYS);
    Rule rule =
        new Rule(
            Ids.of(map),
            map.text("text").strip(),
            map.optionalText("flag"),
            map.truth("ours"),
            map.has("url") ? Upstream.url(map, "a rule") : null);
    if (ruleEntries.putIfAbsent(feature + "/" + rule.id(), value) != null) {
      map.fault("duplicate rule id '" + rule.id() + "'");
    }
    map.optional("flag").ifPresent(flagUses::add);
    return rule;
  }

  /** Where each rule is written, by its full id. */
  Map<String, YamlValue> ruleEntries() {
    return ruleEntries;
  }

  Vocabulary finish() {
    flagUses.forEach(use -> use.oneOf("flag", flags.keySet()));
    return new Vocabulary(List.copyOf(features), flags, kinds);
  }
}
