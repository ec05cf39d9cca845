/**
 * Type parameters may say {@code in}, {@code out} or {@code inout}. Subtyping and inference follow
 * the variance of any type parameter, so they ask nothing here.
 */
@NullMarked
package org.dartconformance.internal.reference.design.variance;

import org.jspecify.annotations.NullMarked;
