/** The content of {@code results.json}: all that reports may know of a run. */
@NullMarked
package org.dartconformance.internal.core.results;

import org.jspecify.annotations.NullMarked;
