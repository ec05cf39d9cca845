package org.dartconformance.internal.adapters.install;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.adapters.process.Tool;
import org.dartconformance.internal.adapters.process.Workspace;

/**
 * One version of an npm package, pinned by its checksum. The user's own {@code npm} fetches it, so
 * their registry, proxy and credentials apply; none of the package's scripts is run.
 *
 * @param sha512 the tarball's digest in Base64, as npm's {@code integrity} field gives it
 * @param wanted only files whose path in the package starts so are unpacked
 */
public record NpmPackage(String name, String version, String sha512, String wanted) {
  private static final Duration FETCH_LIMIT = Duration.ofMinutes(15);
  private static final int EXECUTABLE_BY_OWNER = 0b001_000_000;

  /** The package's root in the cache. It exists only once it is whole. */
  public Path folder() {
    return Cache.folder().resolve(name.replace("@", "").replace('/', '-') + "-" + version);
  }

  public boolean installed() {
    return Files.isDirectory(folder());
  }

  /** Fetches, verifies and unpacks the package beside its place, then moves it there at once. */
  public void install(Consumer<String> progress) throws StartException, InterruptedException {
    Path staging = Path.of(folder() + ".partial");
    try {
      Files.createDirectories(Cache.folder());
      try (FileChannel lock =
          FileChannel.open(
              Path.of(folder() + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        lock.lock();
        if (!installed()) {
          progress.accept("Fetching " + name + " " + version + " with npm");
          installThrough(staging);
        }
      }
    } catch (IOException e) {
      throw new StartException("cannot install into " + Cache.folder() + ": " + e.getMessage(), e);
    }
  }

  private void installThrough(Path staging)
      throws IOException, StartException, InterruptedException {
    Workspace.delete(staging);
    try {
      Path tarball = fetch(Files.createDirectories(staging));
      verify(tarball);
      unpack(tarball, staging.resolve("package"));
      Files.move(staging.resolve("package"), folder(), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Workspace.delete(staging);
    }
  }

  private Path fetch(Path staging) throws IOException, StartException, InterruptedException {
    Path npm =
        Tool.onPath("npm")
            .orElseThrow(() -> SystemPackages.missing("Fetching " + name, List.of("npm")));
    Tool.Result result =
        Tool.run(
            List.of(
                npm.toString(),
                "pack",
                name + "@" + version,
                "--ignore-scripts",
                "--loglevel=error"),
            staging,
            FETCH_LIMIT);
    try (Stream<Path> files = Files.list(staging)) {
      return files
          .filter(file -> result.exitCode() == 0 && file.toString().endsWith(".tgz"))
          .findFirst()
          .orElseThrow(
              () ->
                  new StartException(
                      "npm could not fetch " + name + "@" + version + ":\n" + result.output()));
    }
  }

  private void verify(Path tarball) throws IOException, StartException {
    try (DigestInputStream in =
        new DigestInputStream(
            Files.newInputStream(tarball), MessageDigest.getInstance("SHA-512"))) {
      in.transferTo(OutputStream.nullOutputStream());
      String actual = Base64.getEncoder().encodeToString(in.getMessageDigest().digest());
      if (!actual.equals(sha512)) {
        throw new StartException(
            "the checksum of "
                + name
                + "@"
                + version
                + " is wrong, so nothing was installed\n  expected sha512-"
                + sha512
                + "\n  got      sha512-"
                + actual);
      }
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-512", e);
    }
  }

  private void unpack(Path tarball, Path target) throws IOException {
    try (TarArchiveInputStream tar =
        new TarArchiveInputStream(new GZIPInputStream(Files.newInputStream(tarball), 1 << 16))) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        String path = entry.getName().substring(entry.getName().indexOf('/') + 1);
        Path file = target.resolve(path).normalize();
        if (entry.isFile()
            && !entry.isSymbolicLink()
            && path.startsWith(wanted)
            && file.startsWith(target)) {
          Files.createDirectories(requireNonNull(file.getParent()));
          Files.copy(tar, file);
          if ((entry.getMode() & EXECUTABLE_BY_OWNER) != 0
              && !file.toFile().setExecutable(true, false)) {
            throw new IOException("cannot make " + file + " executable");
          }
        }
      }
    }
  }
}
