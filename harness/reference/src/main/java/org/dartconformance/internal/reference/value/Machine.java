package org.dartconformance.internal.reference.value;

import org.dartconformance.internal.reference.type.CoreTypes;
import org.dartconformance.internal.reference.type.DartType;

/** The services of the running interpreter that natives use. */
public interface Machine {
  /** The core types of the platform that the program runs on. */
  CoreTypes core();

  /** The run-time type of a value. */
  DartType typeOf(Object value);

  /** {@code value is type}, for an erased, closed type. */
  boolean isInstance(Object value, DartType type);

  /** A type as the Dart VM prints it. */
  String describe(DartType type);

  /** {@code identical(a, b)}. */
  boolean identical(Object a, Object b);

  /** {@code identityHashCode(value)}; the same in every run of a program. */
  long identityHash(Object value);

  /** {@code a == b}. */
  boolean areEqual(Object a, Object b);

  /** {@code value.hashCode}. */
  long hash(Object value);

  /** {@code value.toString()}. */
  String stringify(Object value);

  /** Reads a getter dynamically. A private name is one of {@code dart:core}. */
  Object get(Object receiver, String name);

  /** Calls a method dynamically. A private name is one of {@code dart:core}. */
  Object invoke(Object receiver, String name, Object... arguments);

  /** Calls a function dynamically. */
  Object apply(Object function, Actuals arguments);

  /** Calls a constructor of {@code dart:core}, such as {@code "RangeError.range"}. */
  Object construct(String constructor, Actuals arguments);

  /** Constructs an error of {@code dart:core}, for the caller to throw. */
  DartThrow error(String constructor, Object... arguments);

  /** Writes a line to the program's output. */
  void print(String line);

  /** Announces an allocation that may be large; ends the run if there is no room for it. */
  void allocate(long bytes);

  /** Ends the run if its time is up. A long loop in Java calls this. */
  void poll();

  /** Microseconds of virtual time since the program started. */
  long elapsedMicroseconds();
}
