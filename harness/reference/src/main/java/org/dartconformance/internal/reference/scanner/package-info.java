/** Turns source text into tokens with matched brackets. */
@NullMarked
package org.dartconformance.internal.reference.scanner;

import org.jspecify.annotations.NullMarked;
