/** The entry points: the code of functions, variables and constructors. */
@NullMarked
package org.dartconformance.internal.reference.inference.member;

import org.jspecify.annotations.NullMarked;
