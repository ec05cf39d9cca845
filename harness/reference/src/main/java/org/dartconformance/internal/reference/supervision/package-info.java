/** Threads, the clock and the heap. They wrap the reference from outside, on the JVM only. */
@NullMarked
package org.dartconformance.internal.reference.supervision;

import org.jspecify.annotations.NullMarked;
