/** Analyses code without and with a flag, and reports each use that differs. */
@NullMarked
package org.dartconformance.internal.impact.comparison;

import org.jspecify.annotations.NullMarked;
