/** Runs side by side: the scores, evidence and marks that all reports share. */
@NullMarked
package org.dartconformance.internal.reports.board;

import org.jspecify.annotations.NullMarked;
