package org.dartconformance.internal.reports.history;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dartconformance.internal.core.results.VersionedFile;
import org.dartconformance.internal.input.BadInputException;
import org.dartconformance.internal.input.TextFile;
import org.dartconformance.internal.reports.board.Board;
import org.dartconformance.internal.reports.board.Column;

/**
 * A folder with one file for each run. Files are only ever added, so that neither an interrupted
 * report nor two at once can lose an entry.
 */
public final class History {
  private final Path folder;
  private final List<HistoryEntry> entries = new ArrayList<>();
  private final Map<String, HistoryEntry> unsaved = new LinkedHashMap<>();

  /** Reads the folder, which need not exist, and adds the board's runs in memory. */
  public History(Path folder, Board board) {
    this.folder = folder;
    if (Files.isRegularFile(folder)) {
      throw new BadInputException(TextFile.shown(folder), 0, "the history must be a folder");
    }
    for (Column column : board.columns()) {
      HistoryEntry entry = HistoryEntry.of(column);
      unsaved.put(entry.fileName(), entry);
    }
    if (Files.exists(folder)) {
      for (Path file : VersionedFile.list(folder, "run-*.json")) {
        entries.add(read(file));
        unsaved.remove(file.getFileName().toString());
      }
    }
    entries.addAll(unsaved.values());
    entries.sort(Comparator.comparing(entry -> Instant.parse(entry.started())));
  }

  private static HistoryEntry read(Path file) {
    HistoryEntry entry =
        VersionedFile.read(file, HistoryEntry.class, "history", HistoryEntry.FORMAT);
    try {
      Instant.parse(entry.started());
    } catch (DateTimeParseException e) {
      throw new BadInputException(
          TextFile.shown(file), 0, "not a history file: .started is not an ISO-8601 instant");
    }
    return entry;
  }

  /** The oldest first. */
  public List<HistoryEntry> entries() {
    return List.copyOf(entries);
  }

  /** Writes the entries that the folder lacks. */
  public void save() {
    unsaved.forEach((name, entry) -> VersionedFile.write(folder.resolve(name), entry));
  }
}
