/** Subtypes inherit a {@code virtual static}, and type variables dispatch on it. */
@NullMarked
package org.dartconformance.internal.reference.design.inheritedstatics;

import org.jspecify.annotations.NullMarked;
