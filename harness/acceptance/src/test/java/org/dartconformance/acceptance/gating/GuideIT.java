package org.dartconformance.acceptance.gating;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dartconformance.acceptance.support.Conform;
import org.dartconformance.acceptance.support.Installed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the guides' commands as they are written, from the jar alone, and checks their output. */
class GuideIT {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(sh|console)\n(.*?)^```$");
  private static final String NEXT = "--- next command ---";

  /** A command, and the lines that the guide shows of its output. */
  private record Step(String command, List<String> shown) {}

  private static String page(String name) throws IOException {
    return Files.readString(Conform.HOME.resolve("docs").resolve(name));
  }

  private static List<Step> stepsOf(String guide) {
    Matcher block = BLOCK.matcher(guide);
    List<Step> steps = new ArrayList<>();
    while (block.find()) {
      if (block.group(1).equals("sh")) {
        steps.add(new Step("set -e\n" + block.group(2) + "set +e", List.of()));
        continue;
      }
      for (String line : block.group(2).lines().toList()) {
        if (line.startsWith("$ ")) {
          steps.add(new Step(line.substring(2), new ArrayList<>()));
        } else {
          steps.get(steps.size() - 1).shown().add(line);
        }
      }
    }
    return steps;
  }

  @Test
  void theImplementersWalkThroughGoesAsItSays(@TempDir Path folder) throws Exception {
    Installed.require("dart-fmt");
    String guide = page("implementers.md");
    int start = guide.indexOf("\n### A walk-through\n");
    List<Step> steps = stepsOf(guide.substring(start, guide.indexOf("\n### ", start + 1)));

    assertThat(steps)
        .filteredOn(step -> step.command().equals("echo $?"))
        .flatExtracting(Step::shown)
        .containsExactly("1", "0", "1", "1");
    assertPrintWhatIsShown(steps, folder);
  }

  @Test
  void theDesignersGuideGoesAsItSays(@TempDir Path folder) throws Exception {
    Path launcher =
        Files.writeString(folder.resolve("conform"), "exec java -jar conform.jar \"$@\" 2>&1");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    List<Step> steps = stepsOf(page("designers.md"));

    assertThat(steps).flatExtracting(Step::shown).contains("Size.large");
    assertPrintWhatIsShown(steps, folder);
  }

  private static void assertPrintWhatIsShown(List<Step> steps, Path folder) throws Exception {
    Files.copy(Conform.JAR, folder.resolve("conform.jar"));
    // The marker must leave each command's exit status for the next `echo $?`.
    String script =
        steps.stream()
            .map(Step::command)
            .collect(Collectors.joining("\nstatus=$?; echo '" + NEXT + "'; (exit $status)\n"));
    ProcessBuilder shell = new ProcessBuilder("bash", "-c", script).directory(folder.toFile());
    shell.environment().put("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1");

    String[] outputs = Conform.finish(shell).out().split(NEXT + "\n", -1);

    assertThat(outputs).hasSameSizeAs(steps);
    for (int i = 0; i < outputs.length; i++) {
      for (String line : steps.get(i).shown()) {
        assertThat(outputs[i]).as(steps.get(i).command()).containsPattern(asPattern(line));
      }
    }
  }

  private static String asPattern(String line) {
    return Stream.of(line.split("…", -1))
        .map(Pattern::quote)
        .collect(Collectors.joining(".*", "(?m)^", "$"));
  }
}
