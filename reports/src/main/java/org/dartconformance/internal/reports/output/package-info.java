/** Puts reports into a folder that may hold other files too. */
@NullMarked
package org.dartconformance.internal.reports.output;

import org.jspecify.annotations.NullMarked;
