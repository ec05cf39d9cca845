package org.dartconformance.internal.reference.value;

import org.dartconformance.internal.reference.type.DartType;

/** A {@code Type} object, of an erased and normalised type. Its Java equality is its Dart one. */
public record TypeValue(DartType type) {}
