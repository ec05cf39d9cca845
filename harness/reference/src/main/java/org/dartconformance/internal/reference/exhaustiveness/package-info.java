/** Decides whether the cases of a switch match every value of a type. */
@NullMarked
package org.dartconformance.internal.reference.exhaustiveness;

import org.jspecify.annotations.NullMarked;
