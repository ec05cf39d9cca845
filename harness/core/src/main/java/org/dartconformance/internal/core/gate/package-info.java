/** The one gate: it compares verdicts with what an implementation is known not to do. */
@NullMarked
package org.dartconformance.internal.core.gate;

import org.jspecify.annotations.NullMarked;
