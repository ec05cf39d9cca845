package org.dartconformance.internal.reference.parser;

import org.dartconformance.internal.reference.ast.Name;

/**
 * What a member is declared in.
 *
 * @param name the declaration's own name; empty at the top level and for an unnamed extension
 * @param constructorName what its constructors are called; for an extension, its on-type's name
 */
record Enclosure(Sort sort, String name, String constructorName) {
  static final Enclosure LIBRARY = new Enclosure(Sort.LIBRARY, "", "");

  /** The sorts of declaration that have members. */
  enum Sort {
    LIBRARY,
    CLASS,
    MIXIN,
    ENUM,
    EXTENSION,
    STATIC_EXTENSION,
    EXTENSION_TYPE
  }

  static Enclosure of(Sort sort, Name name) {
    return new Enclosure(sort, name.text(), name.text());
  }

  boolean isLibrary() {
    return sort == Sort.LIBRARY;
  }

  boolean isExtension() {
    return sort == Sort.EXTENSION || sort == Sort.STATIC_EXTENSION;
  }

  /** Whether its instance members are part of a class, so that they can be abstract or fields. */
  boolean isClassLike() {
    return sort == Sort.CLASS || sort == Sort.MIXIN || sort == Sort.ENUM;
  }
}
