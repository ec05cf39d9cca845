package org.dartconformance.internal.reference.ir;

/** The target of a jump, known by its identity. */
public final class Label {}
