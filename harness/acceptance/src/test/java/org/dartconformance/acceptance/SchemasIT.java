package org.dartconformance.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dartconformance.acceptance.support.Conform;
import org.dartconformance.internal.adapters.KindMapping;
import org.dartconformance.internal.core.results.Json;
import org.dartconformance.internal.core.results.ResultsFile;
import org.dartconformance.internal.core.suite.Home;
import org.dartconformance.internal.core.suite.Suite;
import org.dartconformance.internal.core.suite.Vocabulary;
import org.dartconformance.internal.core.suite.YamlFiles;
import org.dartconformance.internal.input.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The schemas accept the project's own files and refuse what the loader refuses. */
class SchemasIT {
  private static Schema schema(String name) {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(TextFile.read(Conform.HOME.resolve("schemas/" + name + ".schema.json")));
  }

  @Test
  void everyFileOfTheSuiteIsValid() {
    Map<String, Schema> schemas = new HashMap<>();
    List<Path> files =
        Stream.of("cases", "expectations")
            .flatMap(name -> YamlFiles.under(Conform.HOME.resolve(name)).stream())
            .toList();

    assertThat(files)
        .isNotEmpty()
        .allSatisfy(
            file ->
                assertThat(
                        schemas
                            .computeIfAbsent(schemaNameOf(file), SchemasIT::schema)
                            .validate(TextFile.read(file), InputFormat.YAML))
                    .isEmpty());
  }

  private static String schemaNameOf(Path file) {
    if (file.getParent().endsWith("expectations")) {
      return "expectations";
    } else if (file.endsWith("retired.yaml")) {
      return "retired";
    } else if (file.endsWith("forms.yaml")) {
      return "forms";
    }
    return file.endsWith("feature.yaml")
        ? "feature"
        : file.getParent().endsWith("cases") ? "diagnostics" : "cases";
  }

  @Test
  void resultsAreValid(@TempDir Path out) {
    Conform.call(
        "run",
        "--extra",
        "src/test/resources/wrong-on-purpose/outcomes.yaml",
        "--timeout",
        2,
        "--no-reports",
        "--out",
        out);

    assertThat(
            schema("results")
                .validate(TextFile.read(out.resolve(ResultsFile.NAME)), InputFormat.JSON))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cases        | cases: [{id: a, source: p}]
          cases        | cases: [{id: a, source: p, expect: {}}]
          cases        | cases: [{id: a, source: p, expect: {stdot: x}}]
          cases        | cases: [{id: a, source: p, expect: {diagnostics: [{at: p, line: 1}]}}]
          feature      | {title: t, summary: s, rules: [{id: r}]}
          expectations | known: [{id: a, outcome: broken, reason: r}]
          results      | {format: 2, implementation: {name: n, version: v, level: run}, results: []}
          """)
  void faultsAreRefused(String name, String yaml) {
    assertThat(schema(name).validate(yaml, InputFormat.YAML)).isNotEmpty();
  }

  @Test
  void editorsCompleteEveryKind() throws IOException {
    Vocabulary vocabulary = Suite.vocabulary(Home.locate());

    assertThat(examples("cases", "/$defs/kind"))
        .containsExactlyInAnyOrderElementsOf(vocabulary.kinds().keySet());
    assertThat(KindMapping.frontEnd().kinds()).isSubsetOf(vocabulary.kinds().keySet());
  }

  private static List<String> examples(String schema, String pointer) throws IOException {
    List<String> names = new ArrayList<>();
    Json.MAPPER
        .readTree(Conform.HOME.resolve("schemas/" + schema + ".schema.json").toFile())
        .at(pointer + "/examples")
        .forEach(name -> names.add(name.asText()));
    return names;
  }
}
