package org.dartconformance.internal.reports.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dartconformance.internal.input.AtomicFile;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.TextFile;

/**
 * Replaces the last report's files by the next one's. A list in the folder says which files are the
 * reports'; no other file is ever overwritten or deleted.
 */
public final class ReportFolder {
  static final String LIST = "report-files.txt";
  private static final String HEADER =
      "# Written by conform. The next report replaces these files.";

  private final Path folder;
  private final List<ReportFile> files;
  private final Set<String> names = new LinkedHashSet<>();
  private final Set<String> stale;

  /** Changes nothing yet. Throws {@link BadInputException} if someone's file is in the way. */
  public ReportFolder(Path folder, List<ReportFile> files) {
    this.folder = folder;
    this.files = files;
    Set<String> own = readList();
    for (ReportFile file : files) {
      names.add(file.name());
      if (!file.bulk() && !own.contains(file.name()) && exists(file.name())) {
        throw inTheWay(file.name());
      }
    }
    for (String subfolder : subfolders(Stream.concat(own.stream(), names.stream()))) {
      if (exists(subfolder)
          && !Files.isDirectory(folder.resolve(subfolder), LinkOption.NOFOLLOW_LINKS)) {
        throw inTheWay(subfolder);
      }
    }
    own.removeAll(names);
    this.stale = own;
  }

  /** Removes the files that the folder's list names. The list goes last. */
  public static void clear(Path folder) {
    Path list = folder.resolve(LIST);
    try {
      if (!Files.isRegularFile(list)
          || !new String(Files.readAllBytes(list), UTF_8).startsWith(HEADER)) {
        return;
      }
    } catch (IOException e) {
      throw BadInputException.of(TextFile.shown(list), "read", e);
    }
    ReportFolder reports = new ReportFolder(folder, List.of());
    reports.stale.forEach(reports::delete);
    reports.delete(LIST);
  }

  private Set<String> readList() {
    if (!exists(LIST)) {
      return new HashSet<>();
    }
    try {
      List<String> lines =
          new String(Files.readAllBytes(folder.resolve(LIST)), UTF_8).lines().toList();
      if (lines.isEmpty() || !lines.get(0).equals(HEADER)) {
        throw inTheWay(LIST);
      }
      return lines.stream().filter(ReportFile::isSafe).collect(Collectors.toSet());
    } catch (IOException e) {
      throw failure(LIST, "read", e);
    }
  }

  /** Lists each file before writing it, so that an interrupted report leaves none unaccounted. */
  public void write() {
    writeList(Stream.concat(names.stream(), stale.stream()));
    subfolders(names.stream()).forEach(this::createFolder);
    files.parallelStream().forEach(this::write);
    if (!stale.isEmpty()) {
      stale.forEach(this::delete);
      writeList(names.stream());
    }
  }

  private void writeList(Stream<String> listed) {
    AtomicFile.write(
        folder.resolve(LIST), listed.collect(Collectors.joining("\n", HEADER + "\n", "\n")));
  }

  private void createFolder(String name) {
    try {
      Files.createDirectories(folder.resolve(name));
    } catch (IOException e) {
      throw failure(name, "written", e);
    }
  }

  private void write(ReportFile file) {
    Path path = folder.resolve(file.name());
    if (!file.bulk()) {
      if (Files.isSymbolicLink(path)) {
        delete(file.name());
      }
      AtomicFile.write(path, file.content());
      return;
    }
    try (FileChannel channel =
        FileChannel.open(
            path, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
      file.content().writeTo(Channels.newOutputStream(channel));
      channel.truncate(channel.position());
    } catch (IOException e) {
      throw failure(file.name(), "written", e);
    }
  }

  private void delete(String name) {
    try {
      Files.deleteIfExists(folder.resolve(name));
    } catch (IOException e) {
      throw failure(name, "removed", e);
    }
  }

  private static Set<String> subfolders(Stream<String> names) {
    return names
        .filter(name -> name.contains("/"))
        .map(name -> name.substring(0, name.indexOf('/')))
        .collect(Collectors.toSet());
  }

  private boolean exists(String name) {
    return Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS);
  }

  private BadInputException inTheWay(String name) {
    return new BadInputException(
        TextFile.shown(folder.resolve(name)),
        0,
        "is in the way of the reports, and no report wrote it; move it or choose another --out");
  }

  private BadInputException failure(String name, String verb, IOException e) {
    return BadInputException.of(TextFile.shown(folder.resolve(name)), verb, e);
  }
}
