package org.dartconformance.internal.reference.resolution;

import org.dartconformance.internal.reference.element.ExecutableElement;

/** What {@code C.m} means. */
public sealed interface StaticResolution permits StaticResolution.Found, Failure {
  /** A static method or accessor, or a constructor. */
  record Found(ExecutableElement member) implements StaticResolution {}
}
