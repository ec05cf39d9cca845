package org.dartconformance.internal.reference.regexp;

/** ECMAScript's flags {@code i}, {@code m}, {@code s} and {@code u}. */
public record RegExpFlags(boolean ignoreCase, boolean multiLine, boolean dotAll, boolean unicode) {}
