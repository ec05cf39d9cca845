package org.dartconformance.internal.reference.ast;

/**
 * Metadata, held as the expression that it abbreviates.
 *
 * @param value an identifier, a property access, or a constant instance creation
 */
public record Annotation(int offset, Expression value) implements Node {}
