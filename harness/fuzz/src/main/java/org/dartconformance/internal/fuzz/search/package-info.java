/**
 * Runs generated programs, groups the disagreements and writes findings. Start at {@code Search}.
 */
@NullMarked
package org.dartconformance.internal.fuzz.search;

import org.jspecify.annotations.NullMarked;
