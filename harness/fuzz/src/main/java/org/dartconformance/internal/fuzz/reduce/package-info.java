/** Shrinks a program while it keeps a property. Start at {@code Reduction}. */
@NullMarked
package org.dartconformance.internal.fuzz.reduce;

import org.jspecify.annotations.NullMarked;
