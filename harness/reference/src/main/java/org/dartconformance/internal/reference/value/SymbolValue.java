package org.dartconformance.internal.reference.value;

/**
 * A {@code Symbol}. Its Java equality is its Dart one.
 *
 * @param library the URI of the library that a private name belongs to; empty otherwise
 */
public record SymbolValue(String name, String library) {}
