/** Compiles and runs a whole program on the calling thread. */
@NullMarked
package org.dartconformance.internal.reference.execution;

import org.jspecify.annotations.NullMarked;
