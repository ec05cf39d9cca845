package org.dartconformance.internal.fuzz.syntax;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A node of the syntax tree, with its place in the tree. Sites are compared by identity. */
public final class Site {
  private final Record node;
  private final @Nullable Site parent;
  private final String role;

  Site(Record node, @Nullable Site parent, String role) {
    this.node = node;
    this.parent = parent;
    this.role = role;
  }

  public Record node() {
    return node;
  }

  /** Null for a directive or a top-level declaration. */
  public @Nullable Record parentNode() {
    return parent == null ? null : parent.node;
  }

  /** The name of the parent's component that holds the node, such as {@code receiver}. */
  public String role() {
    return role;
  }

  /** The nodes around this one, innermost first. */
  public Stream<Record> ancestors() {
    return Stream.iterate(parent, Objects::nonNull, site -> site.parent).map(Site::node);
  }

  /** The sort of node, such as {@code ObjectPattern}. */
  public String sort() {
    return node.getClass().getSimpleName();
  }

  /** Where the node stands, such as {@code Invocation.callee}. */
  public String position() {
    return parent == null ? role : parent.sort() + "." + role;
  }
}
