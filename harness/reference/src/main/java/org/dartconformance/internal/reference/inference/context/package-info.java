/** The state of the code that is being inferred, and the result of inferring an expression. */
@NullMarked
package org.dartconformance.internal.reference.inference.context;

import org.jspecify.annotations.NullMarked;
