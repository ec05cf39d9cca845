package org.dartconformance.internal.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.stream.Collectors;

/** The user's files or options are wrong. The message lists every fault, one on each line. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Fault> faults;

  public BadInputException(List<Fault> faults) {
    super(faults.stream().map(Fault::toString).collect(Collectors.joining("\n")));
    this.faults = List.copyOf(faults);
  }

  public BadInputException(String file, int line, String cause) {
    this(List.of(new Fault(file, line, cause)));
  }

  public BadInputException(String cause) {
    this("", 0, cause);
  }

  /** Says in plain words why a file could not be read or written. */
  public static BadInputException of(String file, String verb, IOException e) {
    return new BadInputException(file, 0, "cannot be " + verb + ": " + reason(e));
  }

  private static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (e instanceof AccessDeniedException) {
      return "permission denied";
    } else if (e instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is in the way and is not a folder";
    } else if (e instanceof FileSystemException other && other.getReason() != null) {
      return other.getReason();
    }
    return String.valueOf(e.getMessage());
  }

  public List<Fault> faults() {
    return faults;
  }
}
