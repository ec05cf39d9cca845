/** The compile-time errors of declarations, which can be found without looking into bodies. */
@NullMarked
package org.dartconformance.internal.reference.declaration;

import org.jspecify.annotations.NullMarked;
