package org.dartconformance.internal.reference.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A directive. The offset of one with a URI is that of the URI. */
public sealed interface Directive extends Node {
  List<Annotation> metadata();

  /** {@code library a.b;}. The name is empty for {@code library;}. */
  record Library(int offset, List<Annotation> metadata, String name) implements Directive {}

  /** An import. */
  record Import(
      int offset,
      List<Annotation> metadata,
      ConfigurableUri uri,
      boolean isDeferred,
      @Nullable Name prefix,
      List<Combinator> combinators,
      @Nullable Use use)
      implements Directive {}

  /** An export. */
  record Export(
      int offset, List<Annotation> metadata, ConfigurableUri uri, List<Combinator> combinators)
      implements Directive {}

  /** {@code part 'uri';}. */
  record Part(int offset, List<Annotation> metadata, String uri) implements Directive {}

  /** {@code part of}, with either a URI or a library name. */
  record PartOf(
      int offset, List<Annotation> metadata, @Nullable String uri, @Nullable String libraryName)
      implements Directive {}

  /** {@code show a, b} or {@code hide a, b}. */
  record Combinator(int offset, boolean isShow, List<Name> names) implements Node {}

  /** {@code use A, B} or {@code use *}, under {@code extension-opt-in}. */
  record Use(int offset, boolean isAll, List<Name> names) implements Node {}
}
