/** What changed between two runs. */
@NullMarked
package org.dartconformance.internal.reports.diff;

import org.jspecify.annotations.NullMarked;
