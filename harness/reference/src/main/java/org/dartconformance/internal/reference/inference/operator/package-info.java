/** Operators, assignments and simple literals. */
@NullMarked
package org.dartconformance.internal.reference.inference.operator;

import org.jspecify.annotations.NullMarked;
