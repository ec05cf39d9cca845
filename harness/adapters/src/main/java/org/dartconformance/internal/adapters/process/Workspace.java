package org.dartconformance.internal.adapters.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.dartconformance.api.Program;
import org.dartconformance.api.StartException;
import org.dartconformance.internal.input.SystemEncoding;

/** A temporary folder in which programs are laid out for an implementation. */
public final class Workspace implements AutoCloseable {
  private final Path root;
  private final AtomicInteger counter = new AtomicInteger();

  public Workspace() throws StartException {
    try {
      root = Files.createTempDirectory("conform-").toRealPath();
    } catch (IOException e) {
      throw new StartException("cannot create a temporary folder: " + e.getMessage(), e);
    }
  }

  public Path root() {
    return root;
  }

  /** A name that this workspace has not given before. */
  public String freshName(String prefix) {
    return prefix + counter.incrementAndGet();
  }

  /** Writes the program's files into a folder of that name, and returns the folder. */
  public Path write(String folder, Program program) throws StartException {
    for (Map.Entry<String, String> file : program.allFiles().entrySet()) {
      write(folder + "/" + file.getKey(), file.getValue());
    }
    return root.resolve(folder);
  }

  public synchronized Path write(String name, String text) throws StartException {
    Optional<String> garbled = SystemEncoding.problemWith(Stream.of(name));
    if (garbled.isPresent()) {
      throw new StartException("cannot write a program's file: " + garbled.get());
    }
    Path file = root.resolve(name);
    try {
      if (!Files.isDirectory(root)) {
        throw new NoSuchFileException(root.toString());
      }
      Files.createDirectories(requireNonNull(file.getParent()));
      return Files.write(file, text.getBytes(UTF_8));
    } catch (IOException e) {
      throw new StartException("cannot write the temporary file " + file + ": " + e, e);
    }
  }

  /** Deletes a file or folder as far as it can: a leftover is no reason to fail a run. */
  public static void delete(Path path) {
    try (Stream<Path> all = Files.walk(path)) {
      for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(each);
      }
    } catch (IOException | UncheckedIOException e) {
      // It is gone already, or the system clears it in time.
    }
  }

  @Override
  public synchronized void close() {
    delete(root);
  }
}
