/** Types an expression in a context: written types, coercions, annotations and default values. */
@NullMarked
package org.dartconformance.internal.reference.inference.typing;

import org.jspecify.annotations.NullMarked;
