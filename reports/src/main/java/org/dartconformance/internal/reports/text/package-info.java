/** Turns users' text and results into text that is safe to show. */
@NullMarked
package org.dartconformance.internal.reports.text;

import org.jspecify.annotations.NullMarked;
