package org.dartconformance.internal.reference.ast;

/** A keyword before a declaration or parameter. */
public enum Modifier {
  EXTERNAL,
  ABSTRACT,
  STATIC,
  COVARIANT,
  REQUIRED,
  LATE,
  FINAL,
  CONST,
  VAR,
  FACTORY,
  SEALED,
  BASE,
  INTERFACE,
  MIXIN,
  /** Only under {@code inherited-statics}. */
  VIRTUAL,
  /** Only under {@code extension-overrides}. */
  OVERRIDE
}
