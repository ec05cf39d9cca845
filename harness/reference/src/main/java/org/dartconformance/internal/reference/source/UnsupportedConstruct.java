package org.dartconformance.internal.reference.source;

/** The program needs something outside the reference's subset, so no verdict can be given. */
public final class UnsupportedConstruct extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The construct is a noun phrase, such as "the library dart:io". */
  public UnsupportedConstruct(String construct) {
    super(construct, null, false, false);
  }

  public String construct() {
    return String.valueOf(getMessage());
  }
}
