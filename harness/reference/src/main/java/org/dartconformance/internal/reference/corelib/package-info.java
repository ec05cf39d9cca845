/** Finds the core library's Dart source, and knows which parts of the real one it leaves out. */
@NullMarked
package org.dartconformance.internal.reference.corelib;

import org.jspecify.annotations.NullMarked;
