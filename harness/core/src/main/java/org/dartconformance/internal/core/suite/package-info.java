/** Finds, reads and validates case files, features and diagnostic kinds. */
@NullMarked
package org.dartconformance.internal.core.suite;

import org.jspecify.annotations.NullMarked;
