package org.dartconformance.internal.reference.parser;

import org.dartconformance.internal.reference.source.Design;

/** Syntax that the parser knows, and accepts only where a flag lists it among its designs. */
public enum ProposedSyntax implements Design {
  /** {@code import 'a.dart' use E;}. */
  USE_CLAUSE,
  /** A constructor in an ordinary extension. */
  EXTENSION_CONSTRUCTOR,
  /** {@code C<S>.name<T>}, where a constructor is declared or named. */
  GENERIC_CONSTRUCTOR,
  /** {@code static extension E on C {}}. */
  STATIC_EXTENSION,
  /** {@code extension E on static C {}}. */
  ON_STATIC,
  /** {@code override} before a member of an extension. */
  OVERRIDE_MODIFIER,
  /** {@code virtual} before a static member. */
  VIRTUAL_MODIFIER,
  /** {@code static export S;} in a body. */
  STATIC_EXPORT,
  /** {@code in S} after a parameter or the value of a switch. */
  SCOPE_CLAUSE,
  /** {@code in}, {@code out} or {@code inout} before a type parameter. */
  VARIANCE_MODIFIER,
  /** An {@code abstract static} member or constructor. */
  ABSTRACT_STATIC,
  /**
   * {@code static extends} and {@code static implements} in a header, and the bound {@code X static
   * extends I}.
   */
  STATIC_SUPERTYPE
}
