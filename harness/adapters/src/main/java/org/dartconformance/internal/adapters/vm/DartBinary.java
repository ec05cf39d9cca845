package org.dartconformance.internal.adapters.vm;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.adapters.DartVersion;
import org.dartconformance.internal.adapters.install.SystemPackages;
import org.dartconformance.internal.adapters.process.Tool;
import org.dartconformance.internal.input.CommandName;

/**
 * A {@code dart} executable that is known to start.
 *
 * @param command the executable, behind an emulator if this machine needs one
 */
public record DartBinary(Path file, List<String> command, DartVersion version) {
  /** The suite's flag for {@code --enable-asserts}. It is passed on like an experiment. */
  static final String ASSERTIONS = "assertions";

  private static final String EMULATOR = "qemu-i386";
  private static final Path LOADER_32_BIT = Path.of("/lib/ld-linux.so.2");
  private static final byte[] ELF_32_BIT = {0x7F, 'E', 'L', 'F', 1};
  private static final Duration VERSION_LIMIT = Duration.ofSeconds(60);

  /** The user's: in {@code DART_SDK}, or else on the {@code PATH}. */
  public static DartBinary ofUser() throws StartException, InterruptedException {
    String sdk = Objects.toString(System.getenv("DART_SDK"), "");
    if (sdk.isEmpty()) {
      return at(
          Tool.onPath("dart")
              .orElseThrow(
                  () ->
                      new StartException(
                          "no Dart SDK was found: set DART_SDK or put dart on the PATH, or run "
                              + CommandName.get()
                              + " install dart-3.7 and use --impl dart-3.7")));
    }
    return at(inSdk(Path.of(sdk), System.getProperty("os.name").startsWith("Windows")));
  }

  /**
   * The executable of a Dart SDK or a Flutter root. Flutter's {@code bin/dart} is a shell script on
   * every system, so Windows takes the SDK that Flutter has fetched, or else {@code dart.bat}.
   */
  static Path inSdk(Path sdk, boolean windows) throws StartException {
    List<String> names =
        windows
            ? List.of(
                "bin/dart.exe",
                "bin/cache/dart-sdk/bin/dart.exe",
                "bin/dart.bat",
                "dart.exe",
                "dart.bat")
            : List.of("bin/dart", "bin/dart.exe", "dart");
    return names.stream()
        .map(name -> sdk.resolve(name).toAbsolutePath())
        .filter(Files::isRegularFile)
        .findFirst()
        .orElseThrow(
            () ->
                new StartException(
                    "DART_SDK is "
                        + sdk
                        + ", which has no "
                        + (windows ? "bin/dart.exe or bin/dart.bat" : "bin/dart")));
  }

  /** Tries the file as it is and then, if it is 32-bit code, in an emulator. */
  static DartBinary at(Path file) throws StartException, InterruptedException {
    boolean narrow = is32Bit(file);
    boolean emulate = narrow && "1".equals(System.getenv("CONFORM_EMULATE"));
    Optional<Path> emulator = narrow ? Tool.onPath(EMULATOR) : Optional.empty();
    List<List<String>> ways = new ArrayList<>();
    if (!emulate) {
      ways.add(List.of(file.toString()));
    }
    emulator.ifPresent(qemu -> ways.add(List.of(qemu.toString(), file.toString())));
    String output = "";
    for (List<String> command : ways) {
      List<String> query = Stream.concat(command.stream(), Stream.of("--version")).toList();
      Tool.Result result = Tool.run(query, Path.of("").toAbsolutePath(), VERSION_LIMIT);
      Optional<DartVersion> version = DartVersion.inBanner(result.output());
      if (result.exitCode() == 0 && version.isPresent()) {
        return new DartBinary(file, command, version.get());
      }
      output = result.output();
    }
    List<String> missing =
        narrow
            ? missingPackages(Files.exists(LOADER_32_BIT), emulator.isPresent(), output)
            : List.of();
    throw missing.isEmpty()
        ? new StartException(file + " --version gave no Dart version:\n" + output)
        : SystemPackages.missing("This 32-bit Dart", missing);
  }

  /**
   * A kernel that runs 32-bit code complains of the absent loader as of a missing file (error 2).
   * One that does not refuses the format first.
   */
  static List<String> missingPackages(
      boolean hasLoader, boolean hasEmulator, String nativeFailure) {
    List<String> missing = new ArrayList<>();
    if (!hasLoader) {
      missing.add("libc6-i386");
    }
    if (!hasEmulator && (hasLoader || !nativeFailure.contains("error=2,"))) {
      missing.add("qemu-user");
    }
    return missing;
  }

  private static boolean is32Bit(Path file) throws StartException {
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(ELF_32_BIT.length), ELF_32_BIT);
    } catch (IOException e) {
      throw new StartException("cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  /** The command that runs a script on the VM itself, with these flags on. */
  List<String> run(Set<String> flags, String... scriptAndArguments) {
    List<String> words = new ArrayList<>(command);
    words.add("--disable-dart-dev");
    // A runaway program then meets this limit, not the machine's.
    words.add("--old_gen_heap_size=1024");
    Set<String> experiments = new TreeSet<>(flags);
    if (experiments.remove(ASSERTIONS)) {
      words.add("--enable-asserts");
    }
    if (!experiments.isEmpty()) {
      words.add("--enable-experiment=" + String.join(",", experiments));
    }
    words.addAll(List.of(scriptAndArguments));
    return words;
  }
}
