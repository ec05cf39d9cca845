/** Patterns, and the cases and declarations that use them. */
@NullMarked
package org.dartconformance.internal.reference.inference.pattern;

import org.jspecify.annotations.NullMarked;
