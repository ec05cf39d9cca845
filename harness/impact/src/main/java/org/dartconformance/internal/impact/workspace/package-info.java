/** Finds Dart files, their packages and an SDK on disk, and offers them to an analysis. */
@NullMarked
package org.dartconformance.internal.impact.workspace;

import org.jspecify.annotations.NullMarked;
