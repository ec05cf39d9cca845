package org.dartconformance.api;

/** How far an implementation takes a program, and so what it is judged on. */
public enum Level {
  /** Reports syntax errors only. */
  PARSE,
  /** Reports every compile-time diagnostic. */
  CHECK,
  /** Also runs the program. */
  RUN
}
