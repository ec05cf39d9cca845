package org.dartconformance.acceptance.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dartconformance.acceptance.support.Conform;
import org.dartconformance.acceptance.support.Emulation;
import org.dartconformance.acceptance.support.Installed;
import org.dartconformance.acceptance.support.Verdicts;
import org.dartconformance.acceptance.support.WholeRun;
import org.dartconformance.internal.adapters.process.Tool;
import org.dartconformance.internal.adapters.process.Workspace;
import org.dartconformance.internal.adapters.vm.PinnedVmAdapter;
import org.dartconformance.internal.core.model.Expect;
import org.dartconformance.internal.core.model.TestCase;
import org.dartconformance.internal.core.results.CaseResult;
import org.dartconformance.internal.core.results.Json;
import org.dartconformance.internal.core.results.Results;
import org.dartconformance.internal.core.results.ResultsFile;
import org.dartconformance.internal.input.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples drive the real VM to the verdicts of the built-in adapter. */
class ExamplesIT {
  private static final Path TEMPLATE = Conform.HOME.resolve("examples/command/dart-vm.yaml");
  private static final Path WORKER = Conform.HOME.resolve("examples/worker/dart-worker.yaml");

  @TempDir Path folder;

  private static List<String> dart() throws Exception {
    Installed.require("dart-3.7");
    return new PinnedVmAdapter.Dart37().binary().command();
  }

  /** The example with the pinned VM, behind its emulator if need be, in place of the PATH's. */
  private Path onPinnedVm(Path example) throws Exception {
    String words = Json.MAPPER.valueToTree(dart()).toString().replaceFirst("]$", ",");
    return Files.writeString(
        folder.resolve(
            example
                .getFileName()), // An emulated VM on a busy machine can outlast the examples' limit
        // for start-up.
        Files.readString(example).replace("[dart,", words).replace("startup: 60\n", "")
            + "startup: 300\n");
  }

  /**
   * Cases with no twin that Dart 3.7 can run: one of each sort (running, rejected, throwing, of
   * several files, with an experiment), and one of each feature. Each costs the start of a VM.
   */
  private static List<TestCase> sample() {
    Map<Object, TestCase> bySort = new LinkedHashMap<>();
    for (TestCase each : WholeRun.on("dart-3.7").cases()) {
      if (Set.of("extension-types", "variance").containsAll(each.needs()) && each.twin() == null) {
        Expect expect = each.expect();
        bySort.putIfAbsent(each.feature(), each);
        bySort.putIfAbsent(
            List.of(expect.negative(), each.files().isEmpty(), each.needs().contains("variance")),
            each);
        // The template tells types by their messages, and knows only the common ones.
        if (expect.thrown() != null
            && TextFile.read(TEMPLATE).contains("[" + expect.thrown().type() + ",")) {
          bySort.putIfAbsent(List.of("throws", expect.thrown().type()), each);
        }
      }
    }
    return Emulation.sampleCases(
        "cases through the examples", bySort.values().stream().distinct().toList(), 3);
  }

  private Map<String, String> verdicts(Object impl, List<TestCase> cases) {
    Path out = folder.resolve("out");
    Workspace.delete(out);
    Conform run =
        Conform.call(
            Emulation.onCases(
                cases, "run", "--impl", impl, "--timeout", 120, "--no-reports", "--out", out));
    assertThat(run.exitCode()).as(run.err()).isIn(0, 1);
    Results results = ResultsFile.read(out);
    assertThat(results.results()).noneMatch(CaseResult::kindUnchecked);
    return Verdicts.of(results);
  }

  @Test
  void theTemplateAndTheWorkerGiveTheBuiltInVerdicts() throws Exception {
    Installed.require("dart-3.7");
    List<TestCase> sample = sample();
    List<TestCase> shipped = sample.stream().filter(each -> !each.proposal()).toList();
    Files.copy(WORKER.resolveSibling("worker.dart"), folder.resolve("worker.dart"));
    Map<String, String> builtIn = Verdicts.of(ResultsFile.read(WholeRun.on("dart-3.7").out()));
    builtIn.keySet().retainAll(sample.stream().map(TestCase::id).toList());

    assertThat(sample).hasSizeGreaterThanOrEqualTo(Emulation.isOn() ? 3 : 10);
    assertThat(builtIn).hasSameSizeAs(sample).doesNotContainValue("unsupported");
    assertThat(verdicts(onPinnedVm(TEMPLATE), sample)).isEqualTo(builtIn);
    assertThat(builtIn).containsAllEntriesOf(verdicts(onPinnedVm(WORKER), shipped));
    System.out.println(
        "The template agrees with the built-in adapter on " + sample.size() + " cases.");
  }

  @Test
  void theAdapterSchemaAcceptsTheExamplesAndRefusesAMixture() {
    Schema schema = schema("adapter");

    assertThat(schema.validate(TextFile.read(TEMPLATE), InputFormat.YAML)).isEmpty();
    assertThat(schema.validate(TextFile.read(WORKER), InputFormat.YAML)).isEmpty();
    assertThat(schema.validate(TextFile.read(WORKER) + "level: run\n", InputFormat.YAML))
        .isNotEmpty();
  }

  @Test
  void theProtocolSchemaAcceptsTheManualsLinesAndThoseOfTheHarness() throws IOException {
    Installed.require(Tool.onPath("sh").isPresent(), "there is no sh");
    Path recorder =
        Files.writeString(
            folder.resolve("recorder.yaml"),
            """
            worker:
              - sh
              - -c
              - |
                echo '{"type":"hello","protocol":1,"name":"n","version":"1","level":"run","flags":[]}'
                head -n 2 >heard
            """);
    Conform.call(
        "exec", Files.writeString(folder.resolve("a.dart"), "void main() {}"), "--impl", recorder);
    List<String> heard = Files.readAllLines(folder.resolve("heard"));
    List<String> documented =
        Files.readAllLines(Conform.HOME.resolve("docs/protocol.md")).stream()
            .filter(line -> line.startsWith("{"))
            .toList();
    Schema schema = schema("protocol");

    assertThat(heard)
        .hasSize(2)
        .allSatisfy(line -> assertThat(schema.validate(line, InputFormat.JSON)).isEmpty());
    assertThat(documented)
        .isNotEmpty()
        .allSatisfy(line -> assertThat(schema.validate(line, InputFormat.JSON)).isEmpty());
    assertThat(
            schema.validate(
                "{\"type\":\"ran\",\"id\":1,\"stdout\":\"\",\"throws\":{}}", InputFormat.JSON))
        .isNotEmpty();
  }

  private static Schema schema(String name) {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(TextFile.read(Conform.HOME.resolve("schemas/" + name + ".schema.json")));
  }
}
