/** Dart's types and the relations between them: subtyping, bounds, inference and member lookup. */
@NullMarked
package org.dartconformance.internal.reference.type;

import org.jspecify.annotations.NullMarked;
