package org.dartconformance.internal.impact.workspace;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.Faults;
import org.dartconformance.internal.input.TextFile;
import org.dartconformance.internal.reference.analysis.Platform;
import org.dartconformance.internal.reference.source.UnsupportedConstruct;

/** Chooses the platform libraries that code is analysed against, and loads each set once. */
public final class PlatformChoice {
  /** Below a Flutter root, or a Dart SDK's own folder. */
  private static final List<String> PLACES =
      List.of("", "bin/cache/pkg/sky_engine", "bin/cache/dart-sdk");

  private static final String BUILT_IN = "the built-in library";

  private final Function<FileGroup, Optional<Path>> sdkOf;
  private final Map<String, Platform> loaded = new LinkedHashMap<>();

  private PlatformChoice(Function<FileGroup, Optional<Path>> sdkOf) {
    this.sdkOf = sdkOf;
  }

  public static PlatformChoice builtIn() {
    return new PlatformChoice(group -> Optional.empty());
  }

  /** Throws {@link BadInputException} unless the folder is an SDK or a Flutter root. */
  public static PlatformChoice of(Path folder) {
    Optional<Path> sdk = sdkIn(folder);
    if (sdk.isEmpty()) {
      throw new BadInputException(
          TextFile.shown(folder),
          0,
          "is not an SDK: it needs lib/core/core.dart and lib/async/async.dart");
    }
    return new PlatformChoice(group -> sdk);
  }

  /** The {@code sky_engine} of the package config, or else the user's SDK, or else the built-in. */
  public static PlatformChoice found(Map<String, String> environment) {
    Optional<Path> own =
        candidates(environment).flatMap(folder -> sdkIn(folder).stream()).findFirst();
    return new PlatformChoice(
        group -> group.skyEngine().flatMap(PlatformChoice::sdkIn).or(() -> own));
  }

  private static Stream<Path> candidates(Map<String, String> environment) {
    Stream<Path> named =
        Stream.of("DART_SDK", "FLUTTER_ROOT").flatMap(name -> folders(environment, name));
    Stream<Path> onPath =
        Stream.of("PATH", "Path")
            .flatMap(name -> folders(environment, name))
            .flatMap(bin -> Stream.of("dart", "dart.exe", "dart.bat").map(bin::resolve))
            .filter(Files::isRegularFile)
            .map(dart -> FileWalk.identityOf(dart).resolveSibling("..").normalize());
    return Stream.concat(named, onPath);
  }

  private static Stream<Path> folders(Map<String, String> environment, String variable) {
    return Stream.of(environment.getOrDefault(variable, "").split(File.pathSeparator, -1))
        .filter(folder -> !folder.isEmpty())
        .flatMap(folder -> Stream.ofNullable(FileWalk.resolve(Path.of(""), folder)));
  }

  private static Optional<Path> sdkIn(Path folder) {
    return PLACES.stream()
        .map(folder::resolve)
        .filter(sdk -> Files.isRegularFile(sdk.resolve("lib/core/core.dart")))
        .filter(sdk -> Files.isRegularFile(sdk.resolve("lib/async/async.dart")))
        .findFirst();
  }

  /** The platform for these files. Faults in its sources go to {@code faults}. */
  public Platform platformOf(FileGroup group, Faults faults) {
    Path sdk = sdkOf.apply(group).orElse(null);
    if (sdk == null) {
      return loaded.computeIfAbsent(BUILT_IN, name -> Platform.builtIn());
    }
    return loaded.computeIfAbsent(TextFile.shown(sdk), name -> load(sdk, faults));
  }

  private static Platform load(Path sdk, Faults faults) {
    SdkSources sources = new SdkSources(sdk, faults);
    try {
      return Platform.ofSdk(sources, sources.release());
    } catch (UnsupportedConstruct incomplete) {
      throw new BadInputException(
          TextFile.shown(sdk), 0, "cannot serve as an SDK: it has " + incomplete.construct());
    }
  }

  /** The platforms that were used, in words. */
  public List<String> used() {
    return List.copyOf(loaded.keySet());
  }
}
