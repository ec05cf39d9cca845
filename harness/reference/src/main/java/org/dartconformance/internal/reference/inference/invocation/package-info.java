/** Argument lists, and the inference of type arguments from them. */
@NullMarked
package org.dartconformance.internal.reference.inference.invocation;

import org.jspecify.annotations.NullMarked;
