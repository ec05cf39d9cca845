/** Writes every report of some runs into one folder. */
@NullMarked
package org.dartconformance.internal.reports;

import org.jspecify.annotations.NullMarked;
